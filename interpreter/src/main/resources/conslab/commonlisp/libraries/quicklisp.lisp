;;; The commands of the Quicklisp client that people type.

(defpackage #:quicklisp-client
  (:nicknames #:ql #:quicklisp)
  (:use #:common-lisp)
  (:export #:quickload #:where-is-system #:register-local-projects #:*quickload-verbose*))

(in-package #:quicklisp-client)

(pushnew :quicklisp *features*)

(defvar *quickload-verbose* nil "If true, QUICKLOAD names each system and shows style warnings.")

(defun quickload (systems &key (verbose *quickload-verbose*) silent &allow-other-keys)
  "Loads a system or a list of them, downloading what is not installed. SILENT prints nothing."
  (let ((*standard-output* (if silent (make-broadcast-stream) *standard-output*))
        (systems (uiop:ensure-list systems)))
    (dolist (name systems systems)
      (when verbose
        (format t "~&; Loading ~S~%" (asdf:coerce-name name)))
      (handler-bind ((style-warning (lambda (problem) (unless verbose (muffle-warning problem)))))
        (asdf:load-system name)))))

(defun where-is-system (name)
  "The directory of an installed system, or NIL."
  (and (asdf:find-system name nil) (asdf:system-source-directory name)))

(defun register-local-projects ()
  "Has nothing to do, since the disk is searched anew each time."
  nil)
