(defvar *table* (make-hash-table :test 'equal))
(setf (gethash "a" *table*) 1 (gethash '(1 2) *table*) nil)  ;=> NIL
(gethash (copy-seq "a") *table*)                            ;=> 1, T
(gethash (list 1 2) *table* 'none)                          ;=> NIL, T
(gethash "A" *table* 'none)                                 ;=> NONE, NIL
(list (incf (gethash 'n *table* 0)) (hash-table-count *table*) (hash-table-test *table*))
;=> (1 3 EQUAL)
(let (keys) (maphash (lambda (k v) (push (cons k v) keys)) *table*) (reverse keys))
;=> (("a" . 1) ((1 2)) (N . 1))
(with-hash-table-iterator (next *table*) (next))            ;=> T, "a", 1
(list (remhash "a" *table*) (remhash "a" *table*) (hash-table-count (clrhash *table*)))
;=> (T NIL 0)
(with-hash-table-iterator (next *table*) (values (next)))   ;=> NIL
(gethash *table* 1)                                         ;!> TYPE-ERROR
(make-hash-table :test #'string=)                           ;!> SIMPLE-ERROR
(defun table-of (test &rest keys) (let ((h (make-hash-table :test test))) (dolist (k keys h) (setf (gethash k h) t))))
(hash-table-count (table-of 'eql 1 1.0 (expt 2 70) (expt 2 70) (list 1) (list 1)))  ;=> 5
(hash-table-count (table-of #'equalp 1 1.0 #c(1.0 0.0) 1/2 0.5d0 "a" "A" #(#\a)))  ;=> 3
(let ((h (table-of 'eq 1 2 3))) (maphash (lambda (k v) (when v (remhash k h))) h) (hash-table-count h))
;=> 0
(let ((h (make-hash-table :test '= :hash-function #'round))) (setf (gethash 1 h) 'one) (gethash 1.0 h))
;=> ONE, T
