;;; Backquote (CLHS 2.4.6).

(defparameter *b* '(1 2))
`(a ,*b* ,@*b* c) ;=> (A (1 2) 1 2 C)
`(a . ,*b*) ;=> (A 1 2)
`(,@*b* . z) ;=> (1 2 . Z)
(eq (cdr `(a ,@*b*)) *b*) ;=> T
`(0 ,.(list 1 2) 3) ;=> (0 1 2 3)
`#(a ,@*b* ,(car *b*)) ;=> #(A 1 2 1)
`(a `(b ,(c ,(car *b*)))) ;=> (A `(B ,(C 1)))
(eval ``(a ,,@*b*)) ;=> (A 1 2)
(eval ``(a ,@,@'('(1) '(2)))) ;=> (A 1 2)
(eval ``(a ,',*b*)) ;=> (A (1 2))
'`(a ,b ,@c . ,d) ;=> `(A ,B ,@C . ,D)
(read-from-string ",a") ;!> READER-ERROR
(read-from-string "`,@a") ;!> READER-ERROR
(read-from-string "`(a . ,@b)") ;!> READER-ERROR
(flet ((list (&rest x) x :captured) (append (&rest x) x :captured)) `(,@*b* ,3)) ;=> (1 2 3)
