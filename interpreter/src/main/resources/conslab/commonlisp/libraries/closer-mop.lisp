;;; Stands in for Closer to MOP, whose main package is a nickname of MOP.

(uiop:define-package #:closer-common-lisp
  (:nicknames #:c2cl)
  (:use-reexport #:common-lisp #:mop))

(defpackage #:closer-common-lisp-user
  (:nicknames #:c2cl-user)
  (:use #:closer-common-lisp))

(pushnew :closer-mop *features*)
