(list (and) (or) (and 1 2) (or nil 2) (when nil 1) (unless nil 1)) ;=> (T NIL 2 2 NIL 1)
(cond (nil 1) (2) (t 3))                           ;=> 2
(cond null 1)                                      ;!> PROGRAM-ERROR: should be a list
(mapcar (lambda (x) (case x ((1 2) :low) (nil :never) ((nil) :nil) (otherwise :other))) '(2 nil 9)) ;=> (:LOW :NIL :OTHER)
(ecase 3 (1 :a) ((2) :b))                          ;!> TYPE-ERROR: one of (1 2)
(typecase 1.5 (integer :integer) (float :float))   ;=> :FLOAT
(etypecase 'a (number 1))                          ;!> TYPE-ERROR
(let ((x 3)) (handler-bind ((type-error (lambda (c) (store-value 1 c)))) (list (ccase x (1 :one)) x))) ;=> (:ONE 1)
(list (prog1 1 2) (prog2 1 2 3) (prog ((n 0)) top (if (< (incf n) 3) (go top)) (return n))) ;=> (1 2 3)
(do ((a 0 b) (b 1 (+ a b)) (n 0 (1+ n))) ((= n 10) a)) ;=> 55
(do* ((a 0 (1+ a)) (b a a)) ((= a 3) b))           ;=> 3
(let (seen) (dolist (x '(1 2) (list x seen)) (push x seen))) ;=> (NIL (2 1))
(dolist (x 5))                                     ;!> TYPE-ERROR
(dotimes (i 3 i))                                  ;=> 3
(dotimes (i 10) (when (= i 4) (return i)))         ;=> 4
(dotimes (i "a"))                                  ;!> TYPE-ERROR
(apply #'+ 1 2 '(3 4))                             ;=> 10
(funcall (complement #'evenp) 1)                   ;=> T
(funcall (constantly 1) 2 3)                       ;=> 1
(funcall 5)                                        ;!> TYPE-ERROR: 5 is not a function
(list (eq 1000 1000) (eql 1 1.0) (eql 1/2 1/2))    ;=> (T NIL T)
(nth-value 0 (function-lambda-expression (lambda (x) x))) ;=> (LAMBDA (X) X)
