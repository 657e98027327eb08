(defclass animal ()
  ((name :initarg :name :accessor name)
   (legs :initarg :legs :initform 4 :reader legs)
   (census :allocation :class :initform 0 :accessor census))
  (:documentation "A creature."))  ;=> #<STANDARD-CLASS ANIMAL>
(defclass bird (animal) () (:default-initargs :legs 2))
(defvar *tweety* (make-instance 'bird :name "Tweety"))

;;; Slots
(list (name *tweety*) (legs *tweety*) (legs (make-instance 'animal)))  ;=> ("Tweety" 2 4)
(progn (incf (census *tweety*)) (census (make-instance 'animal)))  ;=> 1
(with-slots (name (n legs)) *tweety* (setf name "T") (list name n))  ;=> ("T" 2)
(with-accessors ((n name)) *tweety* n)  ;=> "T"
(let ((a (make-instance 'animal :name 1))) (slot-boundp (slot-makunbound a 'name) 'name))  ;=> NIL
(list (slot-exists-p *tweety* 'legs) (slot-exists-p 1 'legs))  ;=> (T NIL)
(name (make-instance 'animal))  ;!> UNBOUND-SLOT: The slot NAME is unbound
(slot-value *tweety* 'wings)  ;!> SIMPLE-ERROR: its slots are (NAME LEGS CENSUS)
(defmethod slot-unbound (class (b bird) slot) (list :no slot))
(defmethod slot-missing (class (b bird) slot operation &optional value) (list operation slot))
(list (name (make-instance 'bird)) (slot-value *tweety* 'wings))  ;=> ((:NO NAME) (SLOT-VALUE WINGS))

;;; Initialization; a call that has run already sees later methods
(defun hatch () (make-instance 'bird :name "egg" :warm t))
(hatch)  ;!> PROGRAM-ERROR: :WARM is not a valid initarg
(defmethod initialize-instance :after ((b bird) &key warm legs) (setf (name b) (list warm legs)))
(name (hatch))  ;=> (T 2)
(defmethod initialize-instance :around ((b bird) &key) (call-next-method) (setf (name b) :around) b)
(name (hatch))  ;=> :AROUND
(legs (make-instance 'animal :legs 1 :legs 2 :other 3 :allow-other-keys t))  ;=> 1
(legs (reinitialize-instance (make-instance 'animal) :legs 6))  ;=> 6
(make-instance 'integer)  ;!> SIMPLE-ERROR: built-in class

;;; Inheritance
(defclass pie (apple cinnamon) ())
(make-instance 'pie)  ;!> SIMPLE-ERROR: until the class APPLE is defined
(progn (defclass apple (fruit) ()) (defclass cinnamon (spice) ())
       (defclass fruit (food) ()) (defclass spice (food) ()) (defclass food () ()))
(mapcar #'class-name (mop:class-precedence-list (find-class 'pie)))
;=> (PIE APPLE FRUIT CINNAMON SPICE FOOD STANDARD-OBJECT T)
(defclass muddle (fruit apple) ())  ;!> SIMPLE-ERROR: cannot be put in order
(defclass food (pie) ())  ;!> SIMPLE-ERROR: circle
(defclass counted (integer) ())  ;!> SIMPLE-ERROR: cannot inherit
(defclass twice () (a a))  ;!> PROGRAM-ERROR: two slots named A

;;; Redefinition and CHANGE-CLASS
(defclass box () ((width :initarg :width :reader width) (old :initform 1 :reader old)))
(defvar *box* (make-instance 'box :width 3))
(defun peek (box) (list (width box) (slot-value box 'width)))
(peek *box*)  ;=> (3 3)
(defmethod update-instance-for-redefined-class :after ((b box) added discarded values &key)
  (princ (list added discarded values)))
(defclass box () ((depth :initform 5) (width :initarg :width :reader width)))
(princ (peek *box*))  ;>> ((DEPTH) (OLD) (OLD 1))(3 3)
(old *box*)  ;!> SIMPLE-ERROR: no applicable method
(defclass crate () ((label :initarg :label) (width :reader width)))
(progn (change-class *box* 'crate :label 'x) (list (type-of *box*) (peek *box*) (slot-value *box* 'label)))
;=> (CRATE (3 3) X)

;;; Printing, describing, documenting and saving
(defmethod print-object ((c crate) stream) (format stream "<crate ~D>" (width c)))
(list *box*)  ;=> (<crate 3>)
(describe *box*)  ;>> <crate 3> [standard-object] Slots with :INSTANCE allocation: LABEL = X WIDTH = 3
(list (documentation 'animal 'type) (documentation (find-class 'animal) t))  ;=> ("A creature." "A creature.")
(progn (setf (documentation 'peek 'function) "Looks.") (documentation #'peek t))  ;=> "Looks."
(make-load-form *box*)  ;!> SIMPLE-ERROR
(make-load-form-saving-slots *box* :slot-names '(width))
;=> (ALLOCATE-INSTANCE (FIND-CLASS 'CRATE)), (PROGN (SETF (SLOT-VALUE '<crate 3> 'WIDTH) '3))

;;; Metaclasses
(mapcar #'sb-mop:slot-definition-name (c2mop:class-slots (find-class 'bird)))  ;=> (NAME LEGS CENSUS)
(defclass counting-class (standard-class) ((made :initform 0 :accessor made)))
(defmethod mop:validate-superclass ((c counting-class) (s standard-class)) t)
(defmethod make-instance :after ((c counting-class) &key) (incf (made c)))
(defmethod mop:slot-value-using-class :around ((c counting-class) object slot) (- (call-next-method)))
(defclass widget () ((size :initform 1 :reader size)) (:metaclass counting-class))
(list (size (make-instance 'widget)) (made (find-class 'widget)))  ;=> (-1 1)
