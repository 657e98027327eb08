;;; DEFSYSTEM: from a description to a tree of components.

(in-package #:asdf)

(defvar *systems* (make-hash-table :test 'equal) "The systems that are defined, by name.")

(defun component-class (designator parent)
  (let* ((name (if (eq designator :file)
                   (or (loop for part = parent then (component-parent part)
                             while part
                             thereis (default-class part))
                       'cl-source-file)
                   designator))
         (candidates (if (typep name '(or symbol string))
                         (list (if (stringp name) (read-from-string name) name)
                               (find-symbol (string name))
                               (find-symbol (string name) '#:asdf))
                         '())))
    (or (and (typep name 'class) name)
        (some (lambda (candidate) (find-class candidate nil)) candidates)
        (definition-error "~S is not a kind of component that Conslab's ASDF knows." designator))))

(defun define-inline-methods (part options)
  "Turns each :PERFORM (operation qualifier... (o c) . body) into a method for this component."
  (loop for (key value) on options by #'cddr
        for generic = (case key (:perform 'perform) (:operation-done-p 'operation-done-p))
        when generic
          do (let ((split (position-if #'consp value)))
               (destructuring-bind ((o c) &rest body) (nthcdr split value)
                 (eval `(defmethod ,generic ,@(subseq value 1 split)
                            ((,o ,(first value)) (,c (eql ,part)))
                          ,@body))))))

(defun make-component (kind name parent options &rest initargs)
  (unless (and (listp options) (evenp (length options)))
    (definition-error "The options of ~S must be keywords and values, not ~S." name options))
  (let ((part (apply #'make-instance (component-class kind parent)
                     :name (coerce-name name) :parent parent :options options :allow-other-keys t
                     (append initargs options))))
    (when (typep part 'module)
      (setf (component-children part) (make-children part options)))
    (define-inline-methods part options)
    part))

(defun make-children (parent options)
  (loop for description in (getf options :components)
        for previous = nil then child
        for child = (if (and (consp description) (consp (rest description)))
                        (make-component (first description) (second description) parent
                                        (cddr description))
                        (definition-error "A component looks like (:FILE \"name\"), not like ~S."
                                          description))
        when (and previous (getf options :serial))
          do (push (component-name previous) (dependencies child))
        collect child))

(defun register-system (name file options)
  (dolist (needed (required-names (getf options :defsystem-depends-on)))
    (load-system needed))
  (setf (gethash (coerce-name name) *systems*)
        (make-component (getf options :class 'system) name nil options
                        :source-file file
                        :base (if file (pathname-directory-pathname file) (getcwd)))))

(defmacro defsystem (name &body options)
  "Describes a system: its :COMPONENTS, what it :DEPENDS-ON, and so on."
  `(register-system ',name *load-truename* ',options))

(defun required-names (dependencies)
  "The names in a :DEPENDS-ON list that apply to this Lisp."
  (loop for dependency in dependencies
        append (if (atom dependency)
                   (list (coerce-name dependency))
                   (case (first dependency)
                     ((:version :require) (list (coerce-name (second dependency))))
                     (:feature (and (featurep (second dependency))
                                    (required-names (cddr dependency))))
                     (t (definition-error "~S is not a dependency." dependency))))))

;;; Systems that are inferred from packages

(defvar *package-systems* (make-hash-table :test 'equal)
  "For packages that are not named after their system, the name of that system.")

(defun register-system-packages (name packages)
  "Says which packages a system defines, for package-inferred systems that use them."
  (dolist (each (ensure-list packages))
    (setf (gethash (string each) *package-systems*) (coerce-name name))))

(defun systems-used-by (package-definition)
  (loop for (key . operands) in (cddr package-definition)
        for used = (case key
                     ((:use :mix :reexport :use-reexport :mix-reexport) operands)
                     ((:import-from :shadowing-import-from) (list (first operands)))
                     (:local-nicknames (mapcar #'second operands)))
        append (loop for each in used
                     for existing = (find-package each)
                     unless (member existing (list (find-package :cl) (find-package :jupyter)))
                       collect (gethash (string each) *package-systems* (string-downcase each)))))

(defun infer-system (name primary)
  "Defines the system NAME from the file of that name below the system PRIMARY, if there is one."
  (let* ((relative (subseq name (1+ (length (component-name primary)))))
         (file (subpathname (component-pathname primary) relative :type "lisp")))
    (when (file-exists-p file)
      (register-system name (definition-file primary)
                       `(:depends-on ,(systems-used-by
                                       (let ((*package* (find-package '#:asdf-user)))
                                         (read-file-form file)))
                         :components ((:file "lisp" :pathname ,file)))))))
