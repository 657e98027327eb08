;;; Objects, integers and characters (CLHS 22.3.1, 22.3.2 and 22.3.4).

(format nil "~A ~S ~:A ~W" "a" "a" nil "w") ;=> "a \"a\" () \"w\""
(format nil "~5,,,'.A|~5,,,'.@A|~4,3,1,'.A|" 'a 'b 'cdef) ;=> "A....|....B|CDEF.|"
(format nil "~D ~@D ~:D ~8,'0D ~,,'.,4:D" 1 2 -1234567 42 123456789)
;=> "1 +2 -1,234,567 00000042 1.2345.6789"
(format nil "~B ~O ~X ~3R ~D" 5 8 255 5 'x) ;=> "101 10 FF 12 X"
(format nil "~R, ~:R, ~:R, ~R" 1234567 21 40 -100)
;=> "one million two hundred thirty-four thousand five hundred sixty-seven, twenty-first, fortieth, negative one hundred"
(format nil "~@R ~:@R" 1994 49) ;=> "MCMXCIV XXXXVIIII"
(format nil "~@R" 0) ;!> SIMPLE-ERROR
(format nil "~C ~:C ~@C" #\a #\Space #\b) ;=> "a Space #\\b"
(format nil "~D cat~:P, ~D pupp~:@P" 1 2) ;=> "1 cat, 2 puppies"
(format nil "~v,vD ~#D" 4 #\* 7 1) ;=> "***7 1"
(length (format nil "~&a~&~2%~2&~~")) ;=> 6
(let ((s (make-array 0 :element-type 'character :fill-pointer 0 :adjustable t))) (format s "a~D" 1) s)
;=> "a1"
(let ((control (copy-seq "~A"))) (list (format nil control "x") (progn (setf (char control 1) #\S) (format nil control "x"))))
;=> ("x" "\"x\"")
(handler-case (format nil "~A") (error () :refused)) ;=> :REFUSED
(handler-case (format nil (copy-seq "~Q") 1) (error () :refused)) ;=> :REFUSED
(handler-case (format nil (copy-seq "~{~A") '(1)) (error () :refused)) ;=> :REFUSED
