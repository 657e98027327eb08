(defun same (a b) (and (subtypep a b) (subtypep b a) t))

;;; Numbers
(subtypep '(integer 1 3) '(or (eql 1) (integer 2 5)))  ;=> T, T
(subtypep '(rational 1 3) '(or (integer 1 3) (rational 2 3)))  ;=> NIL, T
(same '(integer (0) (3)) '(member 1 2))  ;=> T
(same '(single-float 0.0 0.0) '(member 0.0 -0.0))  ;=> T
(same '(and (real 0 1) (not (real (0) 1)) rational) '(eql 0))  ;=> T
(same 'integer '(or fixnum bignum))  ;=> T
(subtypep '(complex integer) '(complex rational))  ;=> T, T
(subtypep 'number '(or real (complex rational)))  ;=> NIL, T

;;; Symbols, characters, conses and arrays
(same '(and symbol list) 'null)  ;=> T
(subtypep 'keyword '(member :a :b))  ;=> NIL, T
(same 'character '(or base-char extended-char))  ;=> T
(same '(cons (or integer symbol) t) '(or (cons integer) (cons symbol)))  ;=> T
(subtypep '(cons nil t) nil)  ;=> T, T
(same '(and (array * (2 *)) (array t (* 3))) '(array t (2 3)))  ;=> T
(subtypep 'vector '(or simple-array string))  ;=> NIL, T
(subtypep 'string 'sequence)  ;=> T, T

;;; Classes are disjoint until they have a common subclass
(defclass left () ())
(defclass right () ())
(subtypep '(and left right) nil)  ;=> T, T
(defclass middle (left right) ())
(subtypep '(and left right) nil)  ;=> NIL, T
(subtypep 'simple-error '(and error simple-condition atom))  ;=> T, T
(subtypep 'generic-function '(not function))  ;=> NIL, T

;;; What cannot be known
(subtypep '(satisfies evenp) 'integer)  ;=> NIL, NIL
(subtypep '(and integer (satisfies evenp)) '(satisfies evenp))  ;=> T, T
(subtypep 'undefined-type 'integer)  ;=> NIL, NIL
