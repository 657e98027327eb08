;;; Loading and testing systems. Files are loaded from source, because compiling gains nothing here.

(in-package #:asdf)

(defclass operation () () (:documentation "Something that is done to a system."))
(defclass prepare-op (operation) ())
(defclass compile-op (operation) ())
(defclass load-op (operation) ())
(defclass load-source-op (operation) ())
(defclass test-op (operation) ())

(defun make-operation (designator)
  "An operation, given itself or the name of its class."
  (if (typep designator 'operation)
      designator
      (make-instance (if (keywordp designator) (find-symbol* designator '#:asdf) designator))))

(defgeneric perform (action part)
  (:documentation "Does an operation to one component; system definitions add methods.")
  (:method ((action operation) (part component)) nil))

(defgeneric operation-done-p (action part)
  (:documentation "False if an operation must be done again each time that it is asked for.")
  (:method ((action operation) (part component)) (not (typep action 'test-op))))

(defmethod perform ((action load-op) (part cl-source-file))
  (let ((hook (loop for each = part then (component-parent each)
                    while each
                    thereis (around-compile each)))
        (*package* (find-package '#:common-lisp-user)))
    (flet ((load-it (&rest options)
             (declare (ignore options))
             (conslab::%load-system-file (component-pathname part))))
      (if hook
          (funcall (coerce (if (stringp hook) (read-from-string hook) hook) 'function) #'load-it)
          (load-it)))))

(defmethod perform ((action load-op) (whole system))
  (when (getf (options whole) :bundled-file)
    (conslab::%load-bundled (getf (options whole) :bundled-file))))

;;; Order

(defun in-dependency-order (roots neighbours)
  "ROOTS and what they lead to, each after all that it needs. NEIGHBOURS is given a component and
the list of those that wait for it."
  (let ((ordered '()))
    (labels ((visit (part waiting)
               (when (member part waiting)
                 (definition-error "These depend on each other in a circle: ~{~S~^, ~}."
                                   (mapcar #'component-name (member part (reverse waiting)))))
               (unless (member part ordered)
                 (dolist (needed (funcall neighbours part waiting))
                   (visit needed (cons part waiting)))
                 (push part ordered))))
      (dolist (root roots (nreverse ordered))
        (visit root '())))))

(defun needed-siblings (part waiting)
  (declare (ignore waiting))
  (loop for name in (required-names (dependencies part))
        collect (or (find-component (component-parent part) name)
                    (definition-error "~S depends on ~S, but ~S has no such component."
                                      (component-name part) name
                                      (component-name (component-parent part))))))

(defun needed-systems (whole waiting)
  (loop with needed-by = (mapcar #'component-name (cons whole waiting))
        for name in (required-names (dependencies whole))
        collect (obtain-system name needed-by)))

(defun parts-in-order (part)
  "The components that apply to this Lisp, with each module after its contents."
  (when (or (null (required-feature part)) (featurep (required-feature part)))
    (append (and (typep part 'module)
                 (mapcan #'parts-in-order
                         (in-dependency-order (component-children part) #'needed-siblings)))
            (list part))))

;;; Loading

(defvar *loading* '() "The systems whose files are being loaded; one may ask for itself.")

(defun load-parts (whole force)
  "Loads a system unless it is loaded and none of its files has changed since."
  (let* ((parts (parts-in-order whole))
         (stamp (loop for part in parts
                      collect (and (typep part 'cl-source-file)
                                   (write-date (component-pathname part))))))
    (when (and (not (member whole *loading*))
               (or force (not (equal stamp (loaded-stamp whole)))))
      (let ((*loading* (cons whole *loading*))
            (action (make-operation 'load-op)))
        (setf (loaded-stamp whole) nil)
        (perform (make-operation 'prepare-op) whole)
        (dolist (part parts)
          (perform action part))
        (setf (loaded-stamp whole) stamp)))))

(defun load-with-dependencies (whole force)
  ;; Everything is found first, so that nothing is loaded for a system that will be refused.
  (dolist (each (in-dependency-order (list whole) #'needed-systems))
    (load-parts each (if (eq each whole) force (eq force :all)))))

(defun operate (designator name &key force &allow-other-keys)
  "Does an operation, such as LOAD-OP or TEST-OP, to a system, which is downloaded if need be."
  (let ((action (make-operation designator))
        (whole (if (typep name 'system) name (obtain-system (coerce-name name) '()))))
    (load-with-dependencies whole force)
    (unless (typep action '(or load-op compile-op load-source-op))
      (loop for (kind . steps) in (prerequisites whole)
            when (typep action (class-of (make-operation kind)))
              do (loop for (other . names) in steps
                       do (dolist (each (required-names names))
                            (operate other each))))
      (dolist (part (parts-in-order whole))
        (perform action part)))
    action))

(setf (fdefinition 'oos) #'operate)

(defun load-system (name &key force &allow-other-keys)
  "Loads a system after those that it depends on, downloading any that is not installed."
  (operate 'load-op name :force force)
  t)

(dolist (synonym '(compile-system require-system make))
  (setf (fdefinition synonym) #'load-system))

(defun load-systems (&rest names)
  "Loads each of the systems."
  (map nil #'load-system names))

(defun test-system (name &key force &allow-other-keys)
  "Loads a system and runs its tests."
  (operate 'test-op name :force force)
  t)

(defun require-installed (name)
  "What REQUIRE does with a system: loads it if it is installed, and never downloads."
  (let ((*downloading* nil))
    (check-supported name '())
    (and (find-system name nil) (load-system name))))

(defun component-loaded-p (name)
  "True if a system has been loaded."
  (let ((whole (if (typep name 'component) (component-system name) (gethash (coerce-name name) *systems*))))
    (and whole (loaded-stamp whole) t)))

(defun already-loaded-systems ()
  "The names of the systems that have been loaded."
  (remove-if-not #'component-loaded-p (registered-systems)))
