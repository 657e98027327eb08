;;; The extensions of SBCL that code from books and forums most often names.

(defpackage #:sb-ext
  (:use #:common-lisp)
  (:import-from #:jupyter #:quit #:exit #:add-package-local-nickname
                #:remove-package-local-nickname #:package-local-nicknames)
  (:export #:quit #:exit #:posix-getenv #:*posix-argv* #:gc #:defglobal #:truly-the
           #:without-package-locks #:unlock-package #:string-to-octets #:octets-to-string
           #:muffle-conditions #:unmuffle-conditions #:disable-package-locks #:compiler-note
           #:single-float-positive-infinity #:single-float-negative-infinity
           #:double-float-positive-infinity #:double-float-negative-infinity
           #:add-package-local-nickname #:remove-package-local-nickname #:package-local-nicknames))

(in-package #:sb-ext)

(declaim (declaration muffle-conditions unmuffle-conditions disable-package-locks))

(define-condition compiler-note (condition) ())

(defvar *posix-argv* (list "conslab") "The command line; Conslab passes no arguments to a program.")

(defconstant single-float-positive-infinity (conslab::%infinity 1f0) "Larger than any other float.")
(defconstant single-float-negative-infinity (conslab::%infinity -1f0) "Less than any other float.")
(defconstant double-float-positive-infinity (conslab::%infinity 1d0) "Larger than any other float.")
(defconstant double-float-negative-infinity (conslab::%infinity -1d0) "Less than any other float.")

(defun posix-getenv (name)
  "The value of an environment variable, or NIL."
  (jupyter:getenv name))

(defun gc (&key full)
  "Has no effect: the JVM decides when to collect garbage."
  (declare (ignore full))
  nil)

(defmacro defglobal (name value &optional doc)
  "Defines a global variable, as DEFVAR does."
  `(defvar ,name ,value ,@(and doc (list doc))))

(defmacro truly-the (value-type form)
  "The same as THE."
  `(the ,value-type ,form))

(defmacro without-package-locks (&body body)
  "Evaluates BODY; standard names may be redefined anyway."
  `(progn ,@body))

(defun unlock-package (name)
  "Has no effect: standard names may be redefined anyway."
  (declare (ignore name))
  t)

(defun string-to-octets (text &key (external-format :utf-8) (start 0) end null-terminate)
  "A vector of the bytes that encode TEXT."
  (conslab::%encode (format nil "~A~@[~C~]" (subseq text start end) (and null-terminate (code-char 0)))
                    (string external-format)))

(defun octets-to-string (octets &key (external-format :utf-8) (start 0) end)
  "The string that a vector of bytes encodes."
  (conslab::%decode (subseq octets start end) (string external-format)))
