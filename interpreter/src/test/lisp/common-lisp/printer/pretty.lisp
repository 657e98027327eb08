;;; The pretty printer (CLHS 22.2). LAYOUT shows a space as _ and a newline as /.

(defmacro layout (width &body body) `(substitute #\/ #\Newline (substitute #\_ #\Space (with-output-to-string (*standard-output*) (let ((*print-right-margin* ,width) (*print-miser-width* nil)) ,@body)))))
(layout 12 (prin1 '(10 20 30 40 50 60))) ;=> "(10_20_30/_40_50_60)"
(layout 12 (pprint-linear nil '(10 20 30 40 50))) ;=> "(10/_20/_30/_40/_50)"
(layout 20 (pprint-tabular nil '(a b c d e f) t nil 6)) ;=> "(A_____B_____C/_D_____E_____F)"
(layout 12 (prin1 #2a((1 2 3) (4 5 6)))) ;=> "#2A((1_2_3)/____(4_5_6))"
(layout 30 (prin1 '(defun f (x &optional y) (let ((z 1)) (if x y z)))))
;=> "(DEFUN_F_(X_&OPTIONAL_Y)/__(LET_((Z_1))/____(IF_X/________Y/________Z)))"
(layout 30 (prin1 '(loop for x in xs when (oddp x) collect x)))
;=> "(LOOP_FOR_X_IN_XS/______WHEN_(ODDP_X)/______COLLECT_X)"
(layout 30 (prin1 '(setq a 1 b 2))) ;=> "(SETQ_A_1/______B_2)"
(layout 20 (prin1 '(tagbody top (print 1) (go top)))) ;=> "(TAGBODY/_TOP/__(PRINT_1)/__(GO_TOP))"
(layout 12 (let ((*print-lines* 2)) (prin1 '(10 20 30 40 50 60 70 80 90))))
;=> "(10_20_30/_40_50_60_..)"
(layout 14 (pprint-logical-block (nil '(aaaa bbbb cccc) :per-line-prefix ";; ") (loop (write (pprint-pop)) (pprint-exit-if-list-exhausted) (write-char #\Space) (pprint-newline :fill))))
;=> ";;_AAAA_BBBB/;;_CCCC"
(layout 80 (pprint-logical-block (nil '(1 . 2) :prefix "[" :suffix "]") (write (pprint-pop)) (pprint-pop) (write 'unreached)))
;=> "[1._2]"
(layout 80 (pprint-logical-block (nil nil) (princ "ab") (pprint-indent :current 1) (pprint-newline :mandatory) (princ "c")))
;=> "ab/___c"
(layout 10 (let ((*print-miser-width* 20)) (format t "~@<aaaa ~@_bbbb ~@_cccc~:>")))
;=> "aaaa/bbbb/cccc"
(let ((*print-pprint-dispatch* (copy-pprint-dispatch))) (set-pprint-dispatch 'integer (lambda (s n) (format s "~R" n))) (set-pprint-dispatch '(eql 2) (lambda (s n) n (princ "II" s)) 1) (prin1-to-string '(1 2 x)))
;=> "(one II X)"
(pprint-newline :sometimes) ;!> TYPE-ERROR
(copy-pprint-dispatch 5) ;!> TYPE-ERROR
(typep (copy-pprint-dispatch) (type-of *print-pprint-dispatch*)) ;=> T
(layout 3 (format t "~@<~@{~A~^ ~}~:@>" 11 22 33)) ;=> "11/22/33"
