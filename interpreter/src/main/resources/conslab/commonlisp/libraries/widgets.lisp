;;; The classes of widgets, made from the table teaching/widgets.txt, and their traits. A trait is a slot whose changes
;;; reach the browser and the observers.

(defpackage #:jupyter/widgets
  (:nicknames #:jw #:jupyter-widgets)
  (:use #:common-lisp)
  (:export #:has-traits #:trait-metaclass #:observe #:on-trait-change #:notify-trait-change #:widget-on-trait-change
           #:on-button-click #:on-custom-message #:send-custom #:focus #:blur #:with-output #:make-output-widget-stream
           #:widget-description-tooltip #:widget-data
           #:make-interactive-plist #:make-interactive-alist #:make-interactive-hash-table))

(in-package #:jupyter/widgets)

(defclass trait-metaclass (standard-class) ()
  (:documentation "Makes every change of a slot reach the observers, even through SLOT-VALUE."))

(defmethod mop:validate-superclass ((class trait-metaclass) (superclass standard-class)) t)
(defmethod mop:validate-superclass ((class standard-class) (superclass trait-metaclass)) t)

(defclass has-traits ()
  ((on-trait-change :initarg :on-trait-change :initform '() :accessor widget-on-trait-change
                    :documentation "The observers: pairs of a trait's keyword, or T for all, and a function.")
   (model :initform nil)
   (live :initform nil))
  (:metaclass trait-metaclass))

(defvar *storing* nil "True while a slot is set by code that sees to the consequences itself.")

(defun slot-of (name) (intern (string name) '#:jupyter/widgets))
(defun keyword-of (name) (intern (string name) '#:keyword))

(defun trait-slot (object name)
  "The slot of OBJECT that a symbol of any package names."
  (or (find (string name) (mapcar #'mop:slot-definition-name (mop:class-slots (class-of object))) :test #'string=)
      (error "~S has no trait ~A." object name)))

(defgeneric on-trait-change (object type name old-value new-value source)
  (:documentation "Called after a trait has changed. SOURCE is true if Lisp changed it, and NIL if the user did.")
  (:method (object type name old-value new-value source)
    (loop for (wanted . handler) in (widget-on-trait-change object)
          when (or (eq wanted t) (eq wanted name))
            do (funcall handler object type name old-value new-value source))))

(defgeneric fit-trait (object name value)
  (:documentation "The value that a trait takes when it is given VALUE.")
  (:method (object name value) (declare (ignore object name)) value))

(defgeneric adjust-traits (object name)
  (:documentation "Brings the other traits into line with one that has changed.")
  (:method (object name) (declare (ignore object name))))

(defun notify-trait-change (object type name old-value new-value source)
  "Tells the observers of OBJECT that a trait has changed."
  (on-trait-change object type (keyword-of name) old-value new-value source))

(defun store (object slot value)
  (let ((*storing* t))
    (setf (slot-value object slot) value)))

(defun set-trait (object slot value &optional (source t))
  (with-slots (model live) object
    (let* ((name (keyword-of slot))
           (old (and (slot-boundp object slot) (slot-value object slot)))
           (new (if live (fit-trait object name value) value)))
      (when (and live model (or source (not (eql new value))))
        (conslab::%set-model model name new))
      (store object slot new)
      (when (and live (not (equal old new)))
        (adjust-traits object name)
        (on-trait-change object (or (and model (conslab::%trait-type model name)) t) name old new source))))
  value)

(defmethod (setf mop:slot-value-using-class) :around (value (class trait-metaclass) (object has-traits) slot)
  (let ((name (mop:slot-definition-name slot)))
    (if (or *storing* (member name '(on-trait-change model live))
            (not (slot-boundp object 'live)) (not (slot-value object 'live)))
        (call-next-method)
        (set-trait object name value))))

(defun observe (instance name/s handler)
  "Has HANDLER called with (instance type name old-value new-value source) when a named trait changes. T names all."
  (dolist (name (if (listp name/s) name/s (list name/s)) (values))
    (setf (widget-on-trait-change instance)
          (append (widget-on-trait-change instance)
                  (list (cons (or (eq name t) (keyword-of (trait-slot instance name))) handler))))))

;;; From the table

(defun public (&rest parts)
  (let ((symbol (slot-of (format nil "~{~A~}" parts))))
    (export (list symbol) '#:jupyter/widgets)
    symbol))

(defun spellings (trait)
  "A trait such as %TITLES can also be written without its mark."
  (remove-duplicates (list trait (keyword-of (string-left-trim "%" trait)))))

(defun define-widget-class (kind parents traits)
  (eval `(defclass ,(public kind) ,(or (mapcar #'slot-of parents) '(has-traits))
           ,(loop for (trait nil default) in traits
                  collect `(,(slot-of trait) :initform ',default
                            ,@(loop for initarg in (spellings trait) append `(:initarg ,initarg))))
           (:metaclass trait-metaclass)))
  (setf (get (slot-of kind) 'kind) kind))

(defun define-constructor (kind)
  (let ((name (public "MAKE-" kind)))
    (eval `(defun ,name (&rest initargs)
             ,(format nil "Makes a widget of the class ~A. Its traits are the initargs." kind)
             (apply #'make-instance ',(slot-of kind) initargs)))))

(defun define-accessor (name slot)
  (eval `(progn (defmethod ,name ((object has-traits)) (slot-value object ',slot))
                (defmethod (setf ,name) (value (object has-traits))
                  (set-trait object (if (slot-exists-p object ',slot) ',slot (trait-slot object ',slot)) value)))))

(let ((all-traits '()))
  (loop for (kind parents concrete traits) in (conslab::%widget-kinds)
        do (define-widget-class kind parents traits)
           (when concrete (define-constructor kind))
           (dolist (trait traits) (pushnew (first trait) all-traits)))
  (dolist (trait all-traits)
    (dolist (spelling (spellings trait))
      (define-accessor (public "WIDGET-" spelling) (slot-of trait)))))

(define-accessor 'widget-description-tooltip 'tooltip)
(define-accessor (public "WIDGET-%MODULE-NAME") '%model-name)
(define-accessor (public "WIDGET-%MODULE-MODULE") '%model-module)
(define-accessor (public "WIDGET-%MODULE-MODULE-VERSION") '%model-module-version)

;;; The browser

(defgeneric on-custom-message (widget content buffers)
  (:documentation "Called with each message from the browser that is not about a trait.")
  (:method (widget content buffers) (declare (ignore widget content buffers))))

(defun send-custom (widget content &optional buffers)
  "Sends JSON, and a list of octet vectors, to the browser's end of WIDGET."
  (conslab::%tell-model (slot-value widget 'model) content buffers))

(defun kind-of (widget)
  (loop for class in (mop:class-precedence-list (class-of widget))
        thereis (get (class-name class) 'kind)))

(defun open-widget (widget)
  (unless (slot-value widget '%model-name)
    (error "~S is an abstract class: make one of its subclasses." (type-of widget)))
  (let ((model (conslab::%make-model (kind-of widget))))
    (dolist (slot (mapcar #'mop:slot-definition-name (mop:class-slots (class-of widget))))
      (when (and (eq slot (find-symbol (string slot) '#:jupyter/widgets))
                 (or (slot-value widget slot) (not (eq slot 'tabbable))))
        (conslab::%set-model model slot (slot-value widget slot))))
    (setf (slot-value widget 'model) model)
    (conslab::%open-model model widget
                          (lambda (widget name value) (set-trait widget (slot-of name) value nil))
                          #'on-custom-message)))

;; Around, so that the methods of subclasses have set their traits before the browser hears of the widget.
(defmethod initialize-instance :around ((object has-traits) &key)
  (call-next-method)
  (when (typep object 'widget)
    (open-widget object))
  object)

(defmethod initialize-instance :after ((object has-traits) &key)
  (setf (slot-value object 'live) t))

(defmethod print-object ((widget widget) stream)
  (print-unreadable-object (widget stream)
    (format stream "~S~{ ~S~}" (type-of widget)
            (loop for slot in '(description value)
                  for value = (and (slot-exists-p widget slot) (slot-boundp widget slot) (slot-value widget slot))
                  when (and value (not (equal value "")) (not (typep widget '(or password media file-upload))))
                    collect value))))
