(if nil 1)                                         ;=> NIL
(progn)                                            ;=> NIL
(let ((x 1)) (let ((x 2) (y x)) (list x y)))       ;=> (2 1)
(let ((x 1)) (let* ((x 2) (y x)) (list x y)))      ;=> (2 2)
(let ((x 1)) (list x (setq x 2) x))                ;=> (1 2 2)
(let ((t 1)) t)                                    ;!> PROGRAM-ERROR: T is a constant
(let ((x 1) (x 2)) x)                              ;!> PROGRAM-ERROR: bound twice
(let ((x 1 2)) x)                                  ;!> PROGRAM-ERROR: should look like (variable value)
(if)                                               ;!> PROGRAM-ERROR: too few parts
((print 1) 2)                                      ;!> PROGRAM-ERROR: Illegal function call
(list 1 . 2)                                       ;!> PROGRAM-ERROR: proper list
((lambda (x) (* x x)) 3)                           ;=> 9
no-such-variable                                   ;!> UNBOUND-VARIABLE
(no-such-function 1)                               ;!> UNDEFINED-FUNCTION
(setq undeclared 3)                                ;=> 3
undeclared                                         ;=> 3

(defvar *v* 1)
(defun v () *v*)
(let ((*v* 2) (seen (v))) (list seen (v)))         ;=> (1 2)
(let* ((*v* 2) (seen (v))) seen)                   ;=> 2
(funcall (lambda (*v* &optional (seen (v))) seen) 5) ;=> 5
(list (block b (let ((*v* 3)) (return-from b (v)))) (v)) ;=> (3 1)
(let ((x 1)) (declare (special x)) (let ((x 2)) (list x (locally (declare (special x)) x)))) ;=> (2 1)
(progv '(*v* other) '(7) (list (v) (boundp 'other))) ;=> (7 NIL)

(flet ((f (x) (* 2 x))) (flet ((f (x) (1+ (f x)))) (f 3))) ;=> 7
(labels ((e (n) (or (= n 0) (o (1- n)))) (o (n) (and (> n 0) (e (1- n))))) (mapcar #'e '(4 5))) ;=> (T NIL)
(flet (((setf head) (v c) (rplaca c v) v)) (let ((l (list 1))) (setf (head l) 2) l)) ;=> (2)
(macrolet ((twice (f) `(progn ,f ,f))) (let ((n 0)) (twice (incf n)))) ;=> 2
(let ((l (list 1 2))) (symbol-macrolet ((head (car l))) (setq head 5) l)) ;=> (5 2)
(let (fs) (dolist (i '(1 2)) (push (lambda () (incf i)) fs)) (mapcar #'funcall fs)) ;=> (3 2)

(block a (mapc (lambda (x) (when (> x 1) (return-from a (values x 0)))) '(1 2 3))) ;=> 2, 0
(funcall (block a (lambda () (return-from a 1))))  ;!> CONTROL-ERROR
(return-from nowhere 1)                            ;!> PROGRAM-ERROR: no enclosing block
(let ((n 0)) (tagbody a (incf n) (funcall (lambda () (when (< n 5) (go a))))) n) ;=> 5
(catch 'a (catch 'b (throw 'a (values 1 2))) 3)    ;=> 1, 2
(throw 'nowhere 1)                                 ;!> CONTROL-ERROR
(let (log) (block b (unwind-protect (unwind-protect (return-from b) (push 1 log)) (push 2 log))) log) ;=> (2 1)
(let (log) (catch 'c (unwind-protect (throw 'c 1) (push 1 log))) log) ;=> (1)
(block b (unwind-protect (return-from b 1) (return-from b 2))) ;=> 2
(unwind-protect (values 1 2) (values 3 4))         ;=> 1, 2

(multiple-value-call #'list (values 1 2) (values) 3) ;=> (1 2 3)
(multiple-value-prog1 (values 1 2) 3)              ;=> 1, 2
(multiple-value-bind (a b c) (values 1 2) (list a b c)) ;=> (1 2 NIL)
(let (a b) (list (multiple-value-setq (a b) (floor 7 2)) a b)) ;=> (3 3 1)
(list (nth-value 1 (floor 7 2)) (nth-value 2 (values 1 2 3))) ;=> (1 3)
(or (values 1 2) 3)                                ;=> 1
(let ((f (lambda () (load-time-value (list 1))))) (eq (funcall f) (funcall f))) ;=> T
(eval-when (:compile-toplevel) 1)                  ;=> NIL
(the fixnum "a")                                   ;!> TYPE-ERROR
(the integer (floor 7 2))                          ;=> 3, 1
(funcall (lambda (n) (declare (fixnum n)) n) 1.5)  ;!> TYPE-ERROR: declared for N
(funcall (lambda (n) (declare (fixnum n) (optimize (safety 0))) n) 1.5) ;=> 1.5
