(list (map 'list #'+ '(1 2) #(10 20 30)) (map 'string #'char-upcase "ab") (map nil #'1+ '(1)))
;=> ((11 22) "AB" NIL)
(map '(vector bit) #'identity '(1 0))                       ;=> #*10
(map '(vector t 3) #'identity '(1 0))                       ;!> TYPE-ERROR
(map 'symbol #'identity '(1))                               ;!> TYPE-ERROR
(map-into (list 0 0 0) #'+ '(1 2) #(10 20))                 ;=> (11 22 0)
(let ((n 0)) (map-into (make-array 3 :fill-pointer 0) (lambda () (incf n))))  ;=> #(1 2 3)
(list (reduce #'+ nil) (reduce #'list '(1 2 3)) (reduce #'list #(1 2) :from-end t :initial-value 0))
;=> (0 ((1 2) 3) (1 (2 0)))
(reduce #'+ '((1) (2) (4)) :key #'car :start 1)             ;=> 6
(list (some #'cdr '((1) (2 3))) (every #'< '(1 2) #(2 3 0)) (notany #'oddp '(2)) (notevery #'oddp '(1)))
;=> ((3) T T NIL)
(list (concatenate 'string "a" '(#\b) #(#\c)) (concatenate 'list "a" #(1)) (concatenate 'vector))
;=> ("abc" (#\a 1) #())
(concatenate 'string "a" '(1))                              ;!> TYPE-ERROR
(concatenate 'string "a" 'b)                                ;!> TYPE-ERROR
(list (make-sequence 'list 2 :initial-element 0) (make-sequence 'bit-vector 2 :initial-element 1))
;=> ((0 0) #*11)
(make-sequence 'cons 0)                                     ;!> TYPE-ERROR
(mapcar (lambda (type) (array-element-type (make-sequence type 1)))
        '(simple-base-string (simple-array bit (*)) (array * 1) (and vector (array double-float))))
;=> (BASE-CHAR BIT T DOUBLE-FLOAT)
(make-sequence '(array t (2 2)) 4)                          ;!> TYPE-ERROR: not a type of list or of vector
