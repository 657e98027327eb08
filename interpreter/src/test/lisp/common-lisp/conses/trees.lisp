(let* ((a '((1) . 2)) (b (copy-tree a))) (list b (eq (car a) (car b))))  ;=> (((1) . 2) NIL)
(list (tree-equal '(1 (2)) '(1 (2))) (tree-equal '(1) '(1.0)) (tree-equal '(1) '(1 2)))
;=> (T NIL NIL)
(tree-equal '("a") '("A") :test #'equalp)                   ;=> T
(subst 'x 'a '(a (b a) . a))                                ;=> (X (B X) . X)
(subst 'x '(b) '(a (b) b) :test #'equal)                    ;=> (A X . X)
(list (subst-if 0 #'numberp '(1 a (2))) (subst-if-not 0 #'listp '(1 a (2))))
;=> ((0 A (0)) (0 0 (0)))
(let ((tree (list 1 (list 2)))) (nsubst 'x 2 tree) tree)    ;=> (1 (X))
(list (nsubst-if 0 #'numberp (list 1 'a)) (nsubst-if-not 0 #'listp (list 1 'a)))  ;=> ((0 A) (0 0))
(let ((tree '(1 (2)))) (eq tree (subst 'x 3 tree)))         ;=> T
(list (sublis '((a . 1) (b . 2)) '(a (b c))) (nsublis '((a . b) (b . a)) (list 'a 'b)))
;=> ((1 (2 C)) (B A))
(sublis '((2 . two)) '(1 2) :key (lambda (x) (if (numberp x) (1+ x) x)))  ;=> (TWO 2)
(defun nest (depth) (let (tree) (dotimes (i depth tree) (setq tree (list tree)))))
(tree-equal (nest 100000) (copy-tree (nest 100000))) ;=> T
