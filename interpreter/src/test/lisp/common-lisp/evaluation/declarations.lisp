;;; A declared type holds for assignments too
(defun store (x) (let ((y 0)) (declare (fixnum y)) (setq y x) y))
(store 2)                                                    ;=> 2
(store 1.5)                                                  ;!> TYPE-ERROR: declared for Y
(let ((y most-positive-fixnum)) (declare (fixnum y)) (incf y))  ;!> TYPE-ERROR
(let ((y 0)) (declare (fixnum y)) (ignore-errors (setq y 'a)) y)  ;=> 0
(let ((y 0)) (declare (fixnum y)) (let ((y 1)) (setq y 'a)))  ;=> A
(let ((y 0)) (declare (fixnum y) (optimize (safety 0))) (setq y 'a))  ;=> A

;;; Proclamations
(declaim (optimize (debug 3)))                               ;=> NIL
(declaim (special *a* *b*))                                  ;=> (*A* *B*)
(declaim (type integer *count*))                             ;=> (*COUNT*)
(defvar *count* 0)
(incf *count*)                                               ;=> 1
(setq *count* "a")                                           ;!> TYPE-ERROR
(let ((*count* 1.5)) *count*)                                ;!> TYPE-ERROR
(declaim (ftype (function (integer &optional t) t) same))    ;=> (SAME)
(defun same (x &optional y) (or y x))
(same 1 "a")                                                 ;=> "a"
(same "a")                                                   ;!> TYPE-ERROR: declared for X
(flet ((same (x) x)) (same "a"))                             ;=> "a"
