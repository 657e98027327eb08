(defvar *grid* (make-array '(2 3) :initial-contents '((1 2 3) (4 5 6))))
(list (aref *grid* 1 2) (row-major-aref *grid* 3) (array-row-major-index *grid* 1 1) (svref #(a) 0))
;=> (6 4 4 A)
(aref *grid* 0 3)                                           ;!> TYPE-ERROR
(aref *grid* 0) ;!> SIMPLE-ERROR: needs 2 subscripts
(aref '(1) 0)                                               ;!> TYPE-ERROR
(svref "a" 0)                                               ;!> TYPE-ERROR
(let ((a (make-array '(1 2 2)))) (setf (aref a 0 1 0) 'x (row-major-aref a 0) 'y) a)
;=> #3A(((Y 0) (X 0)))
(list (array-rank *grid*) (array-dimensions *grid*) (array-dimension *grid* 1) (array-total-size *grid*))
;=> (2 (2 3) 3 6)
(list (array-in-bounds-p *grid* 1 2) (array-in-bounds-p *grid* 2 0) (array-in-bounds-p *grid* -1 0))
;=> (T NIL NIL)
(list (arrayp "") (vectorp *grid*) (simple-vector-p "") (bit-vector-p #*) (simple-bit-vector-p #*1))
;=> (T NIL NIL T T)
(list (adjustable-array-p *grid*) (array-has-fill-pointer-p *grid*) (array-displacement *grid*))
;=> (NIL NIL NIL)
(let ((b (copy-seq #*000))) (setf (bit b 0) 1 (sbit b 2) 1) (list b (bit b 1) (sbit b 2)))
;=> (#*101 0 1)
(mapcar (lambda (f) (funcall f #*1100 #*1010)) '(bit-and bit-ior bit-xor bit-eqv bit-nand))
;=> (#*1000 #*1110 #*0110 #*1001 #*0111)
(mapcar (lambda (f) (funcall f #*1100 #*1010)) '(bit-nor bit-andc1 bit-andc2 bit-orc1 bit-orc2))
;=> (#*0001 #*0010 #*0100 #*1011 #*1101)
(let ((b (copy-seq #*10))) (bit-not b t) b)                 ;=> #*01
(bit-and #*1 #*11)                                          ;!> SIMPLE-ERROR
