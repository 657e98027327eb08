(list (mapcar #'1+ '(1 2)) (mapcar #'+ '(1 2 3) '(10 20)) (mapcar 'list '(1) '(2) '(3)))
;=> ((2 3) (11 22) ((1 2 3)))
(mapcar #'1+ '(1 . 2))                                      ;!> TYPE-ERROR
(mapcar #'1+ #(1 2))                                        ;!> TYPE-ERROR
(let ((sum 0)) (list (mapc (lambda (x y) (incf sum (* x y))) '(1 2) '(3 4)) sum))  ;=> ((1 2) 11)
(mapcan (lambda (x) (and (oddp x) (list x x))) '(1 2 3))    ;=> (1 1 3 3)
(mapcan #'identity (list (list 1) 2))                       ;=> (1 . 2)
(list (maplist #'identity '(1 2)) (mapcon #'copy-list '(1 2 3)) (mapl #'identity '(1)))
;=> (((1 2) (2)) (1 2 3 2 3 3) (1))
