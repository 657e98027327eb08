(list (sort (list 3 1 2) #'<) (sort (vector 3 1 2) '>) (sort (copy-seq "hello") #'char<))
;=> ((1 2 3) #(3 2 1) "ehllo")
(stable-sort (list '(2 a) '(1 b) '(2 c) '(1 d)) #'< :key #'car)  ;=> ((1 B) (1 D) (2 A) (2 C))
(sort (list "b" "C" "a") #'string-lessp)                    ;=> ("a" "b" "C")
(sort (list 1 'a) #'<)                                      ;!> TYPE-ERROR
;; A variable that is not set to the result holds what it would in SBCL.
(let ((l (list 5 3 4 1 2 9 8 7))) (sort l #'<) l)           ;=> (3 4 5 7 8 9)
(let ((l (list 3 1 2))) (sort l #'<) l)                     ;=> (1 2 3)
(let ((l (list 2 1))) (sort l #'<) l)                       ;=> (1 2)
;; A predicate that exits loses no element.
(let ((v (vector 3 2 'a 1))) (ignore-errors (sort v #'<)) v) ;=> #(3 2 A 1)
(list (merge 'list (list 1 3) (vector 2 4) #'<) (merge 'string (copy-seq "ac") (list #\b) #'char<))
;=> ((1 2 3 4) "abc")
(merge 'vector (list '(1 a)) (list '(1 b)) #'< :key #'car)  ;=> #((1 A) (1 B))
(let ((l (list 3 2 1))) (sort l #'< :key (lambda (x) (setf (cdr l) nil) x)))  ;=> (1 2 3)
(stable-sort (list '(1 a) '(-2 b) '(1 c) '(3 d) '(-2 e)) #'> :key #'car) ;=> ((3 D) (1 A) (1 C) (-2 B) (-2 E))
(sort (vector 9223372036854775807 0 -9223372036854775808) #'<) ;=> #(-9223372036854775808 0 9223372036854775807)

;;; A predicate that is not an order
(sort (list '(1 2) '(2 1) '(0 3) '(1 1) '(3 0) '(2 2))
      (lambda (a b) (or (< (car a) (car b)) (< (cadr a) (cadr b)))))
;=> ((3 0) (1 1) (2 2) (0 3) (2 1) (1 2))
