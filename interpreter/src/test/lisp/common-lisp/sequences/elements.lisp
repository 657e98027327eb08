(list (length nil) (length "abc") (length (make-array 5 :fill-pointer 2)))  ;=> (0 3 2)
(length '(1 . 2))                                           ;!> TYPE-ERROR
(length #2a((1)))                                           ;!> TYPE-ERROR
(let ((l (list 1 2))) (length (nconc l l))) ;!> TYPE-ERROR: circular
(list (elt '(a b) 1) (elt "ab" 0))                          ;=> (B #\a)
(elt '(a b) 2)                                              ;!> TYPE-ERROR
(elt (make-array 5 :fill-pointer 2) 3)                      ;!> TYPE-ERROR
(let ((l (list 1 2)) (v (vector 1 2))) (setf (elt l 1) 'x (elt v 0) 'y) (list l v))
;=> ((1 X) #(Y 2))
(list (subseq '(1 2 3) 1) (subseq "hello" 1 3) (subseq #*1011 2 nil) (copy-seq #(1)))
;=> ((2 3) "el" #*11 #(1))
(subseq "abc" 2 1) ;!> TYPE-ERROR: do not fit
(subseq '(1 2) 0 3) ;!> TYPE-ERROR: whose length is 2
(let ((s (copy-seq "hello"))) (setf (subseq s 1 3) "ipp") s)  ;=> "hiplo"
(list (fill (list 1 2 3) 0 :start 1) (fill (copy-seq "abcdefg") #\x :start 1 :end 6))
;=> ((1 0 0) "axxxxxg")
(fill (copy-seq "abc") 1)                                   ;!> TYPE-ERROR
(let ((v (vector 1 2 3 4))) (replace v v :start1 1))        ;=> #(1 1 2 3)
(let ((l (list 1 2 3 4))) (replace l l :start1 1))          ;=> (1 1 2 3)
(replace (copy-seq "abcd") '(#\x #\y #\z) :end1 2 :start2 1)  ;=> "yzcd"
(list (reverse '(1 2)) (reverse "abc") (nreverse (list 1 2 3)) (nreverse (vector 1 2)))
;=> ((2 1) "cba" (3 2 1) #(2 1))
