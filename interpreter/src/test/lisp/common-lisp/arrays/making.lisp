(list (make-array 2) (make-array '(2 2) :initial-element 'a) (make-array nil :initial-element 1) (vector 1 2))
;=> (#(0 0) #2A((A A) (A A)) #0A1 #(1 2))
(make-array '(2 2) :initial-contents '((1 2) "ab"))         ;=> #2A((1 2) (#\a #\b))
(make-array 2 :initial-contents '(1 2 3))                   ;!> SIMPLE-ERROR
(make-array 2 :element-type 'bit :initial-element 2)        ;!> TYPE-ERROR
(make-array -1)                                             ;!> TYPE-ERROR
(make-array '(100000 100000)) ;!> STORAGE-CONDITION
(array-element-type (make-array 1 :element-type '(integer 0 200)))  ;=> (UNSIGNED-BYTE 8)
(let* ((a (vector 1 2 3 4)) (b (make-array 2 :displaced-to a :displaced-index-offset 1))) (setf (aref b 0) 'x) (list a b))
;=> (#(1 X 3 4) #(X 3))
(make-array 3 :displaced-to (vector 1 2))                   ;!> SIMPLE-ERROR
(adjust-array #2a((1 2) (3 4)) '(3 1) :initial-element 0)   ;=> #2A((1) (3) (0))
(let ((a (make-array 1 :adjustable t))) (list (eq a (adjust-array a 2 :initial-element 7)) a))
;=> (T #(0 7))
(let ((a (make-array 1 :adjustable t))) (adjust-array a 1 :displaced-to a)) ;!> SIMPLE-ERROR
(let ((v (make-array 1 :fill-pointer 0))) (list (vector-push 'a v) (vector-push 'b v) (vector-push-extend 'c v) (vector-pop v) (fill-pointer v)))
;=> (0 NIL 1 C 1)
(vector-pop (make-array 1 :fill-pointer 0))                 ;!> SIMPLE-ERROR
(vector-push 1 (vector 1))                                  ;!> TYPE-ERROR
(make-array (list (expt 10 20) 0))                          ;!> STORAGE-CONDITION
(defvar *base* (make-array 5 :adjustable t))
(defvar *view* (make-array 4 :displaced-to *base*))
(adjust-array *base* 1)                                     ;=> #(0)
(aref *view* 3)                                             ;!> SIMPLE-ERROR: has been made smaller
(copy-seq *view*)                                           ;!> SIMPLE-ERROR: has been made smaller
