(defstruct point "A place." (x 0 :type integer) (y 0 :read-only t))  ;=> POINT
(defvar *p* (make-point :x 1))
*p*  ;=> #S(POINT :X 1 :Y 0)
(list (incf (point-x *p*)) (point-p *p*) (point-p 1) (type-of *p*))  ;=> (2 T NIL POINT)
(let ((copy (copy-point *p*))) (list (eq copy *p*) (equalp copy *p*)))  ;=> (NIL T)
(list (fboundp '(setf point-y)) (documentation 'point 'structure))  ;=> (NIL "A place.")
(point-y #S(point :y 4))  ;=> 4
(slot-value *p* 'x)  ;=> 2
(point-x 5)  ;!> TYPE-ERROR: 5 is not of type POINT
(make-point :x 'a)  ;!> TYPE-ERROR: slot X
(setf (point-x *p*) 'a)  ;!> TYPE-ERROR: slot X
(make-point :z 1)  ;!> PROGRAM-ERROR

;;; Options
(defstruct (pixel (:include point (x 9)) (:conc-name px-) (:predicate is-pixel) (:copier nil)) colour)
(let ((p (make-pixel :colour :red))) (list (point-x p) (px-colour p) (point-p p) (is-pixel *p*)))
;=> (9 :RED T NIL)
(defstruct (span (:constructor span (start &optional end &aux (size (- end start))))) start (end 10) size)
(span 3)  ;=> #S(SPAN :START 3 :END 10 :SIZE 7)
(defstruct (coin (:print-function (lambda (c s depth) depth (format s "<~A>" (coin-face c))))) face)
(list (make-coin :face 'heads))  ;=> (<HEADS>)
(let ((n 0)) (defstruct ticket (number (incf n))))
(mapcar #'ticket-number (list (make-ticket) (make-ticket)))  ;=> (1 2)
(defstruct twice a a)  ;!> PROGRAM-ERROR: two slots named A

;;; Lists and vectors
(defstruct (row (:type list) :named (:initial-offset 1)) a)
(defstruct (long-row (:type list) (:include row)) b)
(let ((r (make-long-row :a 1 :b 2))) (incf (row-a r)) (list r (row-p r) (row-p '(1 . 2))))
;=> ((NIL ROW 2 2) T NIL)
(defstruct (flags (:type (vector bit))) (on 1) off)
(make-flags)  ;=> #*10

;;; Running a definition again keeps instances only if the slots stay the same
(defstruct cell a)
(defvar *cell* (make-cell :a 1))
(defstruct cell (a 2))
(cell-a *cell*)  ;=> 1
(defstruct cell b a)
(cell-a *cell*)  ;!> TYPE-ERROR: another definition

;;; A list or vector is recognised only by the name in it
(defstruct (bare (:type list) (:predicate barep)))  ;!> SIMPLE-ERROR: only if it is :NAMED
(defstruct (bits (:type (vector bit)) :named))  ;!> SIMPLE-ERROR: cannot hold a name
