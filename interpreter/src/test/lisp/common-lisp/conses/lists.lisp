(list (car nil) (cdr nil) (car '(1 . 2)) (cdr '(1 . 2)))    ;=> (NIL NIL 1 2)
(car 5)                                                     ;!> TYPE-ERROR
(list (cadr '(1 2)) (caadr '(1 (2))) (cddddr '(1 2 3 4 5)))  ;=> (2 2 (5))
(cadr '(1 . 2))                                             ;!> TYPE-ERROR
(let ((l (list 1 (list 2) 3))) (setf (caadr l) 'x (cddr l) '(y)) l)  ;=> (1 (X) Y)
(let ((l (list 1 2 3 4 5))) (setf (fifth l) 'e (nth 1 l) 'b (first l) 'a) l)  ;=> (A B 3 4 E)
(setf (nth 2 (list 1 2)) 0)                                 ;!> TYPE-ERROR
(list (rplaca (list 1) 2) (rplacd (list 1) 2))              ;=> ((2) (1 . 2))
(rplaca nil 1)                                              ;!> TYPE-ERROR
(list (consp nil) (atom nil) (listp '(1 . 2)) (null 0) (endp nil))  ;=> (NIL T T NIL T)
(endp 1)                                                    ;!> TYPE-ERROR
(list (nth 5 '(1)) (nthcdr 1 '(1 . 2)) (tenth '(1 2 3 4 5 6 7 8 9 10)))  ;=> (NIL 2 10)
(nth -1 '(1))                                               ;!> TYPE-ERROR
(list (list* 1) (list* 1 2) (list* 1 2 '(3)) (make-list 2 :initial-element 'a))
;=> (1 (1 . 2) (1 2 3) (A A))
(make-list (expt 10 12)) ;!> STORAGE-CONDITION
(copy-list '(1 2 . 3))                                      ;=> (1 2 . 3)
(list (append) (append nil 1) (append '(1) nil '(2) 3))     ;=> (NIL 1 (1 2 . 3))
(append '(1 . 2) '(3))                                      ;!> TYPE-ERROR
(let ((tail (list 2))) (eq tail (cdr (append '(1) tail))))  ;=> T
(nconc nil (list 1) nil (list* 2 'x) 3)                     ;=> (1 2 . 3)
(list (revappend '(2 1) 3) (nreconc (list 2 1) '(3)))       ;=> ((1 2 . 3) (1 2 3))
(list (last '(1 2 3)) (last '(1 2 . 3) 0) (last '(1 2) (expt 10 30)))  ;=> ((3) 3 (1 2))
(list (butlast '(1 2 3)) (butlast '(1 2 . 3)) (nbutlast (list 1 2 3) 2) (nbutlast (list 1)))
;=> ((1 2) (1) (1) NIL)
(let ((l '(1 2 3))) (list (ldiff l (cddr l)) (ldiff '(1 . 2) 2) (ldiff '(1 . 2) 3)))
;=> ((1 2) (1) (1 . 2))
(let ((l '(1 2))) (list (tailp (cdr l) l) (tailp (list 2) l) (tailp nil l)))  ;=> (T NIL T)
(let ((l (list 1 2 3))) (list (list-length l) (list-length (nconc l l))))  ;=> (3 NIL)
(list-length '(1 . 2))                                      ;!> TYPE-ERROR
