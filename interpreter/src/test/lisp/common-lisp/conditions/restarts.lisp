(restart-case (invoke-restart 'twice 4) (twice (n &optional (by 2)) (* n by)))  ;=> 8
(restart-bind ((stay (lambda () 1))) (+ 1 (invoke-restart 'stay)))  ;=> 2
(with-simple-restart (skip "Skip ~D." 1) (princ (find-restart 'skip)) (invoke-restart 'skip))  ;>> Skip 1.
(with-simple-restart (skip "Skip.") (invoke-restart 'skip))  ;=> NIL, T
(restart-case (invoke-restart-interactively 'ask) (ask (x) :interactive (lambda () '(7)) x))  ;=> 7
(restart-case (find-restart 'hidden) (hidden () :test (lambda (c) c)))  ;=> NIL
(restart-name (first (last (compute-restarts))))  ;=> ABORT
(invoke-restart 'nowhere)  ;!> CONTROL-ERROR
(list (continue) (use-value 1) (store-value 1))  ;=> (NIL NIL NIL)

;;; A restart around a signalling form belongs to its condition
(block nil
  (handler-bind ((error (lambda (c)
                          (return (list (and (find-restart 'mine c) t)
                                        (find-restart 'mine (make-condition 'error)))))))
    (restart-case (error "x") (mine ()))))  ;=> (T NIL)

;;; The restarts that the implementation offers
(handler-bind ((unbound-variable (lambda (c) (use-value 2 c)))) (+ 1 (symbol-value (gensym))))  ;=> 3
(handler-bind ((unbound-variable (lambda (c) (store-value 5 c)))) (symbol-value 'supplied))  ;=> 5
(symbol-value 'supplied)  ;=> 5
(handler-bind ((undefined-function (lambda (c) (use-value #'- c)))) (funcall (gensym) 1))  ;=> -1
(handler-bind ((error #'continue)) (cerror "Go on." "Stop ~D." 1) :went-on)  ;=> :WENT-ON

;;; ASSERT and CHECK-TYPE
(let ((x 1)) (assert (= x 2)))  ;!> SIMPLE-ERROR: The assertion (= X 2) failed with X = 1.
(assert nil () 'program-error)  ;!> PROGRAM-ERROR
(let ((x 0)) (handler-bind ((error (lambda (c) (incf x) (continue c)))) (assert (> x 2) (x))) x)  ;=> 3
(let ((x 1)) (check-type x string))  ;!> SIMPLE-TYPE-ERROR: The value of X is 1, which is not of type STRING.
(let ((x 1)) (handler-bind ((type-error (lambda (c) (store-value 'a c)))) (check-type x symbol)) x)  ;=> A
