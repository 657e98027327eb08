;;; Finding symbols and making them visible (CLHS 11).

(defun fresh (name &rest use) (make-package (symbol-name (gensym name)) :use use))
(defparameter *a* (fresh "A"))
(defparameter *b* (fresh "B" *a*))
(nth-value 1 (intern "X" *a*)) ;=> NIL
(find-symbol "X" *b*) ;=> NIL, NIL
(export (intern "X" *a*) *a*) ;=> T
(list (nth-value 1 (find-symbol "X" *a*)) (nth-value 1 (find-symbol "X" *b*)))
;=> (:EXTERNAL :INHERITED)
(progn (intern "Y" *b*) (handler-case (export (intern "Y" *a*) *a*) (package-error () :conflict)))
;=> :CONFLICT
(handler-case (import (make-symbol "X") *b*) (package-error () :conflict)) ;=> :CONFLICT
(let ((new (make-symbol "Y"))) (shadowing-import new *b*) (equal (package-shadowing-symbols *b*) (list new)))
;=> T
(progn (shadow "X" *b*) (eq (find-symbol "X" *a*) (find-symbol "X" *b*))) ;=> NIL
(let ((own (find-symbol "X" *b*))) (list (unintern own *b*) (symbol-package own) (nth-value 1 (find-symbol "X" *b*))))
;=> (T NIL :INHERITED)
(let ((p (fresh "P"))) (intern "X" p) (handler-bind ((package-error (lambda (c) (invoke-restart (second (compute-restarts c)))))) (use-package *a* p)) (prog1 (eq (find-symbol "X" p) (find-symbol "X" *a*)) (delete-package p))) ;=> T
(let (names) (do-external-symbols (s *a* names) (push (symbol-name s) names))) ;=> ("X")
(let (names) (do-symbols (s *b* (sort names #'string<)) (pushnew (symbol-name s) names :test #'equal)))
;=> ("X" "Y")
(with-package-iterator (next *b* :inherited) (list (third (multiple-value-list (next))) (next)))
;=> (:INHERITED NIL)
(handler-case (delete-package *a*) (package-error () :in-use)) ;=> :IN-USE
(list (delete-package *b*) (delete-package *b*) (package-name *b*) (delete-package *a*))
;=> (T NIL NIL T)
(unintern 'car :cl) ;!> PACKAGE-ERROR
