(list (acons 1 2 nil) (pairlis '(a b) '(1 2) '((c . 3))))
;=> (((1 . 2)) ((B . 2) (A . 1) (C . 3)))
(pairlis '(a b) '(1))                                       ;!> SIMPLE-ERROR
(list (assoc 'b '((a . 1) nil (b . 2))) (assoc nil '(nil (nil . 1))))  ;=> ((B . 2) (NIL . 1))
(assoc "b" '(("a" . 1) ("b" . 2)) :test #'string=)          ;=> ("b" . 2)
(assoc 'a '(b))                                             ;!> TYPE-ERROR
(list (assoc-if #'evenp '((1) (2))) (assoc-if-not #'evenp '((1) (2)) :key #'1+))  ;=> ((2) (2))
(list (rassoc 2 '((a . 1) (b . 2))) (rassoc-if #'oddp '((a . 1))) (rassoc-if-not #'oddp '((a . 1))))
;=> ((B . 2) (A . 1) NIL)
(let* ((a '((1 . 2) 3)) (b (copy-alist a))) (list b (eq (car a) (car b))))  ;=> (((1 . 2) 3) NIL)
(list (getf '(:a 1 :b 2) :b) (getf '(:a :b :c 1) :b 'none))  ;=> (2 NONE)
(getf '(:a 1 :b) :c)                                        ;!> TYPE-ERROR
(get-properties '(:a 1 :b 2) '(:c :b))                      ;=> :B, 2, (:B 2)
(get-properties '(:a 1) '(:c))                              ;=> NIL, NIL, NIL
