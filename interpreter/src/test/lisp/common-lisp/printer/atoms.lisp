;;; Numbers, characters, strings and symbols (CLHS 22.1.3).

(list 1.0 1.5d0 1e7 9999999.0 0.001 1e-4 -0.0 1d100 1/3 #c(1.0 -2.0))
;=> (1.0 1.5d0 1.0e7 9999999.0 0.001 1.0e-4 -0.0 1.0d100 1/3 #C(1.0 -2.0))
(list 2d23 1d23 2e-3 8.41d21 1.0e10 most-positive-double-float most-positive-single-float)
;=> (2.0d23 1.0d23 0.002 8.41d21 1.0e10 1.7976931348623157d308 3.4028235e38)
(let ((*read-default-float-format* 'double-float)) (prin1-to-string '(1.0 1d0 1e10)))
;=> "(1.0f0 1.0 1.0f10)"
(write-to-string '(255 -1/2) :base 16 :radix t) ;=> "(#xFF #x-1/2)"
(write-to-string '(10 1/2) :radix t) ;=> "(10. #10r1/2)"
(write-to-string 35 :base 36) ;=> "Z"
(list #\a #\Newline #\Tab (code-char 0) #\é)
;=> (#\a #\Newline #\Tab #\Nul #\LATIN_SMALL_LETTER_E_WITH_ACUTE)
(princ-to-string '("a\"b" #\c |d e| :k)) ;=> "(a\"b c d e K)"
(list "a\"b\\" '|a| '|1| '|1+| '|.| '|| '|A:B| '|#A| 'a# '|1E5| '|A\|B|)
;=> ("a\"b\\" |a| |1| 1+ |.| || |A:B| |#A| |A#| |1E5| |A\|B|)
(write-to-string 'face :base 16) ;=> "|FACE|"
(write-to-string '(foo-bar :x |a|) :case :capitalize) ;=> "(Foo-Bar :X |a|)"
(write-to-string '(foo-bar :x) :case :downcase) ;=> "(foo-bar :x)"
(list (make-symbol "G") (write-to-string (make-symbol "G") :gensym nil)) ;=> (#:G "G")
(let ((*package* (find-package :keyword))) (prin1-to-string 'car)) ;=> "COMMON-LISP:CAR"

;; What is printed readably is meant for the standard readtable.
(let ((*readtable* (copy-readtable)))
  (setf (readtable-case *readtable*) :preserve)
  (write-to-string :|a| :readably t))
;=> ":|a|"
