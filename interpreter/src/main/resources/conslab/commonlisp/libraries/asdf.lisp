;;; The part of ASDF that ordinary system definitions need. This file has its components.

(defpackage #:asdf
  (:use #:common-lisp #:uiop)
  (:export #:defsystem #:find-system #:find-component #:load-asd #:clear-system #:coerce-name
           #:operate #:oos #:perform #:operation-done-p #:make-operation #:make
           #:load-system #:load-systems #:compile-system #:test-system #:require-system
           #:operation #:load-op #:compile-op #:load-source-op #:prepare-op #:test-op
           #:component #:module #:system #:package-inferred-system #:source-file #:cl-source-file
           #:cl-source-file.cl #:cl-source-file.lsp #:static-file #:doc-file #:html-file
           #:component-name #:component-parent #:component-children #:component-system
           #:component-pathname #:component-version #:component-loaded-p #:source-file-type
           #:system-source-file #:system-source-directory #:system-relative-pathname
           #:system-depends-on #:system-description #:system-long-description #:system-author
           #:system-maintainer #:system-license #:system-licence #:system-homepage
           #:already-loaded-systems #:registered-systems #:register-system-packages
           #:asdf-version #:version-satisfies #:*central-registry*
           #:initialize-source-registry #:clear-source-registry #:clear-configuration
           #:*compile-file-warnings-behaviour* #:*compile-file-failure-behaviour*
           #:system-definition-error #:missing-component #:missing-dependency #:missing-requires))

(defpackage #:asdf-user
  (:use #:common-lisp #:asdf #:uiop))

(in-package #:asdf)

(dolist (feature '(:asdf :asdf2 :asdf3 :asdf3.1 :asdf3.2 :asdf3.3 :asdf-unicode))
  (pushnew feature *features*))

(defun asdf-version ()
  "The version of ASDF whose system definitions are understood."
  "3.3.1")

(defvar *compile-file-warnings-behaviour* :warn "Has no effect: systems load from source.")
(defvar *compile-file-failure-behaviour* :error "Has no effect: systems load from source.")

(define-condition system-definition-error (simple-error) ())

(defun definition-error (control &rest arguments)
  (error 'system-definition-error :format-control control :format-arguments arguments))

(defun coerce-name (name)
  "The name of a component as a string; that of a symbol is put in lower case."
  (typecase name
    (string name)
    (symbol (string-downcase name))
    (component (component-name name))
    (t (definition-error "~S cannot name a system: use a string or a symbol." name))))

(defclass component ()
  ((name :initarg :name :reader component-name)
   (parent :initarg :parent :initform nil :reader component-parent)
   (location :initarg :pathname :initform nil)
   (version :initarg :version :initform nil)
   (dependencies :initarg :depends-on :initform '() :accessor dependencies)
   (prerequisites :initarg :in-order-to :initform '() :reader prerequisites)
   (feature :initarg :if-feature :initform nil :reader required-feature)
   (around-compile :initarg :around-compile :initform nil :reader around-compile)
   (options :initarg :options :initform '() :reader options))
  (:documentation "A system or a part of one."))

(defclass module (component)
  ((children :initform '() :accessor component-children)
   (default-class :initarg :default-component-class :initform nil :reader default-class))
  (:documentation "A component that is a directory of others."))

(defclass system (module)
  ((source-file :initarg :source-file :initform nil :reader definition-file)
   (base :initarg :base :reader base-directory)
   (loaded :initform nil :accessor loaded-stamp))
  (:documentation "A library or program, as DEFSYSTEM describes it."))

(defclass package-inferred-system (system) ()
  (:documentation "A system in which each file is a system that depends on the packages it uses."))

(defclass source-file (component) ((type :initarg :type :initform nil)))
(defclass cl-source-file (source-file) ((type :initform "lisp")))
(defclass cl-source-file.cl (cl-source-file) ((type :initform "cl")))
(defclass cl-source-file.lsp (cl-source-file) ((type :initform "lsp")))
(defclass static-file (source-file) ())
(defclass doc-file (static-file) ())
(defclass html-file (doc-file) ((type :initform "html")))

(defmethod print-object ((part component) out)
  (print-unreadable-object (part out :type t)
    (prin1 (component-name part) out)))

(defun component-system (part)
  "The system that a component belongs to."
  (if (component-parent part) (component-system (component-parent part)) part))

(defgeneric source-file-type (part whole)
  (:documentation "The type that is added to the name of a component, or :DIRECTORY.")
  (:method ((part module) whole) :directory)
  (:method ((part source-file) whole) (slot-value part 'type)))

(defgeneric component-pathname (part)
  (:documentation "The file or directory of a component.")
  (:method ((part component))
    (let* ((parent (component-parent part))
           (file-type (source-file-type part (component-system part)))
           (location (or (slot-value part 'location) (if parent (component-name part) "")))
           (path (subpathname (if parent (component-pathname parent) (base-directory part))
                              location :type file-type)))
      (cond ((eq file-type :directory) (ensure-directory-pathname path))
            ((pathname-type path) path)
            (t (make-pathname :type file-type :defaults path))))))

(defun component-version (part)
  "The version of a component, a string or NIL."
  (let ((version (slot-value part 'version)))
    (if (consp version)
        (destructuring-bind (how file &key (at 0)) version
          (funcall (ecase how (:read-file-form #'read-file-form) (:read-file-line #'read-file-line))
                   (system-relative-pathname (component-system part) file) :at at))
        version)))

(defun version-satisfies (part version)
  "True if a component, or a version, is at least VERSION."
  (let ((actual (if (typep part 'component) (component-version part) part)))
    (or (null version) (and actual (version<= version actual)))))

(defun find-component (base path)
  "The component that a name or a list of names leads to from BASE, or NIL."
  (let ((names (ensure-list path)))
    (reduce (lambda (part name)
              (and (typep part 'module)
                   (find (coerce-name name) (component-children part)
                         :key #'component-name :test #'string=)))
            (if base names (rest names))
            :initial-value (if (typep base 'component) base (find-system (or base (first names)) nil)))))

(defun system-source-file (name)
  "The .asd file that defines a system."
  (definition-file (find-system name)))

(defun system-source-directory (name)
  "The directory of the .asd file that defines a system."
  (base-directory (find-system name)))

(defun system-relative-pathname (name file &key ((:type file-type)))
  "The pathname of FILE in the directory of a system."
  (subpathname (system-source-directory name) file :type file-type))

(macrolet ((define-readers (&rest entries)
             `(progn
                ,@(loop for (reader key other-key) in entries
                        collect `(defun ,reader (name)
                                   ,(format nil "The ~S option of a system." key)
                                   (let ((options (options (find-system name))))
                                     (or (getf options ,key) (getf options ,other-key))))))))
  (define-readers (system-depends-on :depends-on) (system-description :description)
    (system-long-description :long-description) (system-author :author)
    (system-maintainer :maintainer) (system-homepage :homepage)
    (system-license :license :licence) (system-licence :licence :license)))
