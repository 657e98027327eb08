(defun dynamic-typep (object type) (typep object type))
(defmacro both (object type) `(list (typep ,object ',type) (dynamic-typep ,object ',type)))

;;; Constant and computed specifiers agree
(both 5 (integer 0 (5)))  ;=> (NIL NIL)
(both 1/2 (rational (0) 1))  ;=> (T T)
(both 1.0 (or double-float (member 1)))  ;=> (NIL NIL)
(both (expt 2 62) fixnum)  ;=> (NIL NIL)
(both 255 (unsigned-byte 8))  ;=> (T T)
(both 128 (signed-byte 8))  ;=> (NIL NIL)
(both 4 (and (mod 5) (satisfies evenp) (not (eql 2))))  ;=> (T T)
(both '(1 a) (cons integer (cons symbol null)))  ;=> (T T)
(both #c(1.0 2.0) (complex single-float))  ;=> (T T)
(both "abc" (simple-array character (3)))  ;=> (T T)
(both (make-array '(2 3) :adjustable t) (simple-array t (2 *)))  ;=> (NIL NIL)
(both #\Newline standard-char)  ;=> (T T)
(both :a keyword)  ;=> (T T)
(typep nil (find-class 'sequence))  ;=> T
(typep 1 'no-such-type)  ;!> SIMPLE-ERROR: no type named NO-SUCH-TYPE
(typep 1 '(integer a))  ;!> SIMPLE-ERROR: not a valid type specifier
(typep #'car '(function (t) t))  ;!> SIMPLE-ERROR: may be declared

;;; DEFTYPE
(deftype small (&optional limit) "Not big." `(integer 0 ,limit))  ;=> SMALL
(list (typep 9 'small) (typep 9 '(small 3)) (documentation 'small 'type))  ;=> (T NIL "Not big.")
(defun smallp (x) (typep x 'small))
(smallp -1)  ;=> NIL
(deftype small () '(integer -1 1))
(smallp -1)  ;=> T

;;; TYPE-OF and upgrading
(mapcar #'type-of '(1 -1 nil t :a a 1.0 1/2 #\a (a)))
;=> (BIT FIXNUM NULL BOOLEAN KEYWORD SYMBOL SINGLE-FLOAT RATIO STANDARD-CHAR CONS)
(mapcar #'type-of '("ab" #(1) #2A((1))))
;=> ((SIMPLE-ARRAY CHARACTER (2)) (SIMPLE-VECTOR 1) (SIMPLE-ARRAY T (1 1)))
(mapcar #'upgraded-array-element-type '((mod 2) (integer 0 200) standard-char symbol nil))
;=> (BIT (UNSIGNED-BYTE 8) BASE-CHAR T NIL)
(upgraded-complex-part-type 'double-float)  ;=> DOUBLE-FLOAT

;;; COERCE
(list (coerce "ab" 'list) (coerce '(#\a) 'string) (coerce '(1 0) 'bit-vector))  ;=> ((#\a #\b) "a" #*10)
(list (coerce 1 'float) (coerce 1/2 'double-float) (coerce 1.0 'complex) (coerce 1 'complex))
;=> (1.0 0.5d0 #C(1.0 0.0) 1)
(list (coerce 'a 'character) (funcall (coerce '(lambda () 1) 'function)))  ;=> (#\A 1)
(coerce 1.5 'integer)  ;!> TYPE-ERROR: cannot be converted
(coerce '(1 2) '(vector t 3))  ;!> TYPE-ERROR

;;; A standard symbol that names no type may be given one later
(defun placep (x) (typep x '(cons position)))
(deftype position () 'integer)
(list (placep '(1)) (placep '(a)))  ;=> (T NIL)
