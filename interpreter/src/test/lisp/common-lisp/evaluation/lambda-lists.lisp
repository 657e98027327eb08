(defun all (a &optional (b (1+ a) bp) &rest r &key (c b) ((:dee d) 4 dp) &aux (e (list a))) (list a b bp r c d dp e))
(all 1)                                            ;=> (1 2 NIL NIL 2 4 NIL (1))
(all 1 5 :dee 6 :dee 7)                            ;=> (1 5 T (:DEE 6 :DEE 7) 5 6 T (1))
(all)                                              ;!> PROGRAM-ERROR: takes at least 1 argument, but was given 0
(all 1 2 :c)                                       ;!> PROGRAM-ERROR: in pairs
(all 1 2 :x 3)                                     ;!> PROGRAM-ERROR: does not know the keyword :X
(fifth (all 1 2 :x 3 :allow-other-keys t :c 9))    ;=> 9
(defun keyed (&key a (b 2)) (list a b))
(list (keyed) (keyed :b 1) (keyed :b 1 :a 3) (keyed :a 1 :a 2)) ;=> ((NIL 2) (NIL 1) (3 1) (1 2))
(keyed :c 1)                                       ;!> PROGRAM-ERROR
(defun six (a b c d e f) (list f e d c b a))
(six 1 2 3 4 5 6)                                  ;=> (6 5 4 3 2 1)
(six 1 2)                                          ;!> PROGRAM-ERROR: exactly 6 arguments

(destructuring-bind (a (b . c) &optional ((d) '(9)) &key e) '(1 (2 3)) (list a b c d e)) ;=> (1 2 (3) 9 NIL)
(destructuring-bind (&whole w a . b) '(1 . 2) (list w a b)) ;=> ((1 . 2) 1 2)
(destructuring-bind (a b) '(1) (list a b))         ;!> PROGRAM-ERROR: too few elements
(destructuring-bind (a) '(1 2) a)                  ;!> PROGRAM-ERROR: too many elements
(destructuring-bind (&key a) '(:b 1) a)            ;!> PROGRAM-ERROR: :B is not one of its keywords

;; A malformed function is still defined, and fails only where the bad form is.
(defun half-bad (x) (if x (let (1) 2) :fine))      ;=> HALF-BAD
(half-bad nil)                                     ;=> :FINE
(half-bad t)                                       ;!> PROGRAM-ERROR: 1 cannot name a variable
(handler-case (let (1) 2) (program-error () :caught)) ;=> :CAUGHT

;;; A bad lambda list defines nothing, and leaves an earlier definition alone
(defun kept (x) x)
(defun kept ((x y)) x)                                       ;!> PROGRAM-ERROR
(defun kept (x x) x)                                         ;!> PROGRAM-ERROR
(defun kept (t) t)                                           ;!> PROGRAM-ERROR
(kept 1)                                                     ;=> 1
(lambda (1) 1)                                               ;!> PROGRAM-ERROR
(defun makes-bad-function () (lambda x x))                   ;=> MAKES-BAD-FUNCTION
(makes-bad-function)                                         ;!> PROGRAM-ERROR
