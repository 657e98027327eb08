(defmacro offline (&body body) `(let ((j:*quicklisp-url* nil)) ,@body))

(load "~/quicklisp/setup.lisp")                      ;=> T
(package-name (symbol-package 'ql:quickload))        ;=> "QUICKLISP-CLIENT"
(progn (require :asdf) (find :asdf3 *features*))     ;=> :ASDF3
(asdf:find-system "no-such-system" nil)              ;=> NIL
(offline (handler-case (ql:quickload "no-such-system")
           (asdf:missing-component (c) (asdf:missing-requires c))))
;=> "no-such-system"
(offline (ql:quickload :cffi))                       ;!> SIMPLE-ERROR: needs a foreign-function interface
(offline (ql:quickload 5))                           ;!> SIMPLE-ERROR: cannot name a system
(asdf:defsystem "hen" :depends-on ("egg"))
(asdf:defsystem "egg" :depends-on ("hen"))
(offline (asdf:load-system "hen"))                   ;!> SIMPLE-ERROR: in a circle: "hen", "egg"
(asdf:defsystem "careless" :components ("a"))        ;!> SIMPLE-ERROR: A component looks like

(offline (ql:quickload '(:trivial-gray-streams :closer-mop)))
(defclass sevens (trivial-gray-streams:fundamental-binary-input-stream) ())
(defmethod trivial-gray-streams:stream-read-byte ((s sevens)) 7)
(let ((v (vector 0 0))) (read-sequence v (make-instance 'sevens)) v)   ;=> #(7 7)
(defmethod trivial-gray-streams:stream-read-sequence ((s sevens) v start end &key)
  (fill v 8 :start start :end end)
  end)
(let ((v (vector 0 0))) (read-sequence v (make-instance 'sevens)) v)   ;=> #(8 8)
(eq 'c2cl:class-slots 'c2mop:class-slots)            ;=> T
