;;; Lists, strings, comments and the syntax of # (CLHS 2.4).

'(a . (b . (c . d))) ;=> (A B C . D)
(read-from-string "(a . b c)") ;!> READER-ERROR
(read-from-string "(. b)") ;!> READER-ERROR
(read-from-string "(a .)") ;!> READER-ERROR
(read-from-string ")") ;!> READER-ERROR
(read-from-string "(a (b") ;!> END-OF-FILE
(read-from-string "\"abc") ;!> END-OF-FILE
(length "a\"\\\n") ;=> 4
'(a #| one #| two |# |# b #+(or) c . #-(and) d e) ;=> (A B . E)
(list #\a #\A #\( #\space #\NEWLINE #\\) ;=> (#\a #\A #\( #\ #\Newline #\\)
(read-from-string "#\\nonsense") ;!> READER-ERROR
(list #(1 2) #4(a b) #* #5*10) ;=> (#(1 2) #(A B B B) #* #*10000)
(read-from-string "#1(a b)") ;!> READER-ERROR
(read-from-string "#*102") ;!> READER-ERROR
(list #b101 #o-17 #xff/2 #36rz) ;=> (5 -15 255/2 35)
(read-from-string "#b2") ;!> READER-ERROR
(list #c(1 2) #c(1 0) #c(1 2.0)) ;=> (#C(1 2) 1 #C(1.0 2.0))
(list #2a((1 2) (3 4)) #0a5 #1a"ab" (array-dimensions #2a()))
;=> (#2A((1 2) (3 4)) #0A5 #(#\a #\b) (0 0))
(read-from-string "#2a((1 2) (3))") ;!> READER-ERROR
(eq '#:a '#:a) ;=> NIL
'#.(+ 1 2) ;=> 3
(let ((*read-eval* nil)) (read-from-string "#.1")) ;!> READER-ERROR
(let ((x '(#1=(a) #1#))) (eq (first x) (second x))) ;=> T
(let ((x (read-from-string "#1=(a #(#1#) . #1#)"))) (list (eq x (cddr x)) (eq x (aref (second x) 0))))
;=> (T T)
(read-from-string "#1#") ;!> READER-ERROR
(read-from-string "(#1=a #1=b)") ;!> READER-ERROR
(read-from-string "#<foo>") ;!> READER-ERROR
'(#+common-lisp a #-common-lisp b #+(and ansi-cl (not nothing)) c #+nothing no-such-package:x)
;=> (A C)
'(#+nothing #+common-lisp a b) ;=> (B)
(let ((*read-suppress* t)) (read-from-string "(a:b:c #\\junk #.(error) #5r9 ,x . . .)")) ;=> NIL, 38
(defstruct point x y)
(point-y (read-from-string "#S(point :x 1 y 2)")) ;=> 2
