;;; Dispatch
(defgeneric kind (x) (:documentation "Classifies.") (:method (x) :thing))
;=> #<STANDARD-GENERIC-FUNCTION KIND (1)>
(defmethod kind ((x number)) (list :number (call-next-method)))  ;=> #<STANDARD-METHOD KIND (NUMBER)>
(defmethod kind ((x (eql 0))) (setq x 'changed) (list :zero (next-method-p) (call-next-method)))
(mapcar #'kind '(a 1.0 0))  ;=> (:THING (:NUMBER :THING) (:ZERO T (:NUMBER :THING)))
(progn (remove-method #'kind (find-method #'kind () '((eql 0)))) (kind 0))  ;=> (:NUMBER :THING)
(defgeneric kind (x))
(kind 'a)  ;!> SIMPLE-ERROR: no applicable method for the generic function KIND
(kind 1)  ;!> SIMPLE-ERROR: no next method
(kind)  ;!> PROGRAM-ERROR
(defgeneric meet (a b) (:argument-precedence-order b a)
  (:method ((a string) b) :first) (:method (a (b string)) :second))
(meet "a" "b")  ;=> :SECOND
(defmacro delegate () '(call-next-method))
(defmethod meet ((a string) (b string)) (delegate))
(meet "a" "b")  ;=> :SECOND
(defmethod meet ((a integer) (b string)) (call-next-method "a" b))
(meet 1 "b")  ;!> SIMPLE-ERROR: other methods

;;; Lambda lists
(defmethod meet (a) a)  ;!> PROGRAM-ERROR: different numbers of required parameters
(defgeneric draw (x &key) (:method (x &key size) size))
(defmethod draw ((x string) &key colour) (list colour (call-next-method)))
(draw "a" :colour 1 :size 2)  ;=> (1 2)
(draw 'a :colour 1)  ;!> PROGRAM-ERROR: :COLOUR
(function-keywords (find-method #'draw () '(string)))  ;=> (:COLOUR), NIL
(defun plain ())
(defgeneric plain ())  ;!> PROGRAM-ERROR: fmakunbound
(defgeneric typed ((x string)))  ;!> PROGRAM-ERROR: belong in its methods

;;; The standard method combination
(defmethod run ((x integer)) (princ "P") (values 1 2))
(defmethod run :before ((x integer)) (princ "b1"))
(defmethod run :before ((x number)) (princ "b2"))
(defmethod run :after ((x integer)) (princ "a1"))
(defmethod run :after ((x number)) (princ "a2"))
(defmethod run :around ((x number)) (princ "<") (multiple-value-prog1 (call-next-method) (princ ">")))
(run 1)  ;>> <b1b2Pa2a1>
(run 1)  ;=> 1, 2
(run 1.0)  ;!> SIMPLE-ERROR: no primary method

;;; Other combinations
(defgeneric tags (x) (:method-combination list :most-specific-last)
  (:method list ((x integer)) :integer) (:method list (x) :any)
  (:method :around ((x integer)) (cons :around (call-next-method))))
(list (tags 1) (tags 'a))  ;=> ((:AROUND :ANY :INTEGER) (:ANY))
(define-method-combination product :operator * :identity-with-one-argument t)
(defgeneric weight (x) (:method-combination product) (:method product (x) 2) (:method product ((x cons)) 3))
(weight '(a))  ;=> 6
(define-method-combination labelled (&optional (label :none))
  ((notes (:note . *) :order :most-specific-last) (primary () :required t))
  (:arguments object)
  `(list ,label ,object ,@(mapcar (lambda (m) `(call-method ,m)) notes)
         (call-method ,(first primary) ((make-method :last)))))
(defgeneric show (x y) (:method-combination labelled :label)
  (:method (x y) (call-next-method)) (:method :note 1 (x y) y))
(show 'a 'b)  ;=> (:LABEL A B :LAST)

;;; CALL-NEXT-METHOD as a function, and from a default value
(defmethod scale ((x number) &optional (by 1)) (* x by))
(defmethod scale ((x integer) &optional (by (call-next-method))) (list by (call-next-method x 10)))
(defmethod scale ((x float) &optional by) (declare (ignore by)) #'call-next-method)
(list (scale 2) (funcall (scale 2.0 3)))  ;=> ((2 20) 6.0)

;;; A method on a standard function leaves the other calls to that function
(defvar *tenth* #'tenth)
(defclass shelf () ((books :initform 7 :reader tenth)))
(list (tenth (make-instance 'shelf)) (tenth '(1 2 3 4 5 6 7 8 9 10)))  ;=> (7 10)
(setf (fdefinition 'tenth) *tenth*)
(defvar *count* #'count)
(defmethod count ((s shelf)) :books)
(let ((s (make-instance 'shelf))) (list (count s) (count s (list s s))))  ;=> (:BOOKS 2)
(setf (fdefinition 'count) *count*)
(ensure-generic-function 'ninth)  ;!> PROGRAM-ERROR

;;; PRINT-OBJECT on a built-in class
(defvar *method* (defmethod print-object ((table hash-table) stream) (princ "{}" stream)))
(list (make-hash-table))  ;=> ({})
(remove-method #'print-object *method*)
