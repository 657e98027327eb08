;;; Lists, arrays, structures and the variables that abbreviate them (CLHS 22.1.3).

(defstruct node value next)
(write-to-string '(1 (2 (3 (4))) 5 6) :level 2 :length 3) ;=> "(1 (2 #) 5 ...)"
(write-to-string '(1 2 . 3) :length 2) ;=> "(1 2 . 3)"
(write-to-string #(1 #(2) 3) :level 1 :length 2 :pretty nil) ;=> "#(1 # ...)"
(write-to-string ''a :pretty nil) ;=> "(QUOTE A)"
(list ''a '#'f '(quote a b)) ;=> ('A #'F (QUOTE A B))
(make-array '(2 2) :initial-element 0) ;=> #2A((0 0) (0 0))
(make-array 5 :fill-pointer 2 :initial-element 'x) ;=> #(X X)
(make-node :value "v") ;=> #S(NODE :VALUE "v" :NEXT NIL)
(let ((x (list 1 2))) (setf (cddr x) x) (write-to-string x :circle t)) ;=> "#1=(1 2 . #1#)"
(let ((x (list 1)) (g (make-symbol "G"))) (write-to-string (list x g (cons 0 x) g) :circle t :pretty nil))
;=> "(#1=(1) #2=#:G (0 . #1#) #2#)"
(let ((n (make-node))) (setf (node-next n) n) (write-to-string n :circle t))
;=> "#1=#S(NODE :VALUE NIL :NEXT #1#)"
(write-to-string #'car :readably t) ;!> PRINT-NOT-READABLE
(array-element-type (read-from-string (write-to-string (make-array 2 :element-type '(unsigned-byte 8)) :readably t)))
;=> (UNSIGNED-BYTE 8)
(let ((h (make-hash-table))) (setf (gethash 1 h) 2) (gethash 1 (read-from-string (write-to-string h :readably t))))
;=> 2, T
(with-output-to-string (s) (print-unreadable-object ((make-node) s :type t) (princ 1 s)))
;=> "#<NODE 1>"
(with-standard-io-syntax (list *print-readably* *print-pretty* (package-name *package*)))
;=> (T NIL "COMMON-LISP-USER")
(let ((deep nil)) (dotimes (i 100000) (setf deep (list deep))) (length (prin1-to-string (read-from-string (prin1-to-string deep))))) ;=> 200003
(defstruct empty)
(write-to-string (make-empty) :level 0) ;=> "#"

;; A cell's value always prints.
(let ((x (list 1 2))) (setf (cddr x) x)) ;=> #1=(1 2 . #1#)
(let ((x (list 1))) (list x x)) ;=> ((1) (1))
