(list (symbolp nil) (keywordp :a) (keywordp 'a) (symbol-name 'abc) (make-symbol "x"))
;=> (T T NIL "ABC" #:|x|)
(list (package-name (symbol-package 'car)) (symbol-package (gensym)))  ;=> ("COMMON-LISP" NIL)
(symbol-name "a")                                           ;!> TYPE-ERROR
(let ((*gensym-counter* 7)) (list (gensym) (gensym "X") (gensym 42) *gensym-counter*))
;=> (#:G7 #:X8 #:G42 9)
(gensym 'a)                                                 ;!> TYPE-ERROR
(let ((a (gentemp "TEMP"))) (list (eq a (gentemp "TEMP")) (eq (symbol-package a) *package*)))
;=> (NIL T)
(let ((s (gensym))) (list (boundp s) (set s 1) (incf (symbol-value s)) (boundp (makunbound s))))
;=> (NIL 1 2 NIL)
(symbol-value (gensym))                                     ;!> UNBOUND-VARIABLE
(set t 1)                                                   ;!> SIMPLE-ERROR
(let ((s (gensym))) (setf (get s 'a) 1 (get s 'b) 2) (list (get s 'a) (get s 'c 0) (not (remprop s 'a)) (symbol-plist s)))
;=> (1 0 NIL (B 2))
(let ((s (gensym))) (setf (symbol-plist s) (list 'a 1)) (list (get (copy-symbol s t) 'a) (get (copy-symbol s) 'a)))
;=> (1 NIL)
(let ((s (gensym))) (setf (symbol-plist s) (list 'a 1 'b 2 'c 3)) (remprop s 'b))  ;=> (B 2 C 3)
