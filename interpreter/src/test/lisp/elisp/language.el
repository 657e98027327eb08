;; The answers are those of Emacs 28.
(list 1 -2 +3 1. 1.5 .5 1e3 1.0e+INF 1e21 1e-5 100000000000000000000.0 123456789012345680.0 0.0001 -0.0 #x1F #b101 #o17)
;=> (1 -2 3 1 1.5 0.5 1000.0 1.0e+INF 1e+21 1e-05 1e+20 1.2345678901234568e+17 0.0001 -0.0 31 5 15)

(list ?a ?\n ?\C-a ?\^I ?\M-a ?\s ?\( ?é ?\x41 ?\101 ?\u00e9)
;=> (97 10 1 9 134217825 32 40 233 65 65 233)

(list "a\tb" "q\"\\" "\x41\ b" "\e[" 'Foo 'foo\ bar '\1 '1+ '+ '- 'a.b (intern "") :key [1 (2) "x"] '(a . b) ''a '#'f '`(a ,b ,@c))
;=> ("a b" "q\"\\" "Ab" "[" Foo foo\ bar \1 1+ + - a\.b ## :key [1 (2) "x"] (a . b) 'a #'f `(a ,b ,@c))

(list (eq 'a 'A) (symbol-name 'FooBar) (symbol-name :k) (symbol-name nil) (eq 1.0 1.0) (eql 1.0 1.0) (equal [1 "a"] [1 "a"]) (eq "" nil))
;=> (nil "FooBar" ":k" "nil" nil t t nil)

(progn (defvar dyn 1) (defun get-dyn () dyn) (let ((dyn 2)) (get-dyn)))
;=> 2

(let ((n 0)) (lambda (x) (+ x n)))
;=> (closure ((n . 0) t) (x) (+ x n))

(lambda (x) "doc" (interactive) x)
;=> (closure (t) (x) "doc" (interactive) x)

(list (funcall '(lambda (x) (* 2 x)) 4) (mapcar '(lambda (x) x) '(1)) (apply '+ 1 '(2)) #'car (functionp 'car) (functionp 'if) (fboundp 'when))
;=> (8 (1) 3 car t nil t)

(progn (defun opt (a &optional b &rest c) "Doc." (declare (indent 1)) (interactive "p") (list a b c)) (list (opt 1) (opt 1 2 3) (documentation 'opt)))
;=> ((1 nil nil) (1 2 (3)) "Doc.")

(condition-case e (opt) (wrong-number-of-arguments (car e)))
;=> wrong-number-of-arguments

(list (if nil 1 2 3) (if nil 1) (let ((i 0)) (while (< i 3) (setq i (1+ i))) i) (dotimes (i 3 i)) (dolist (x '(1) 'r)) (prog1 1 2))
;=> (3 nil 3 3 r 1)

(progn (defmacro inc (v) (list 'setq v (list '1+ v))) (list (macroexpand '(inc x)) (let ((x 1)) (inc x)) (macroexpand-1 '(inc y))))
;=> ((setq x (1+ x)) 2 (setq y (1+ y)))

(let ((x '(1 2))) `(a ,@x [b ,(car x)] . ,x))
;=> (a 1 2 [b 1] 1 2)

(list (read "(a . b)") (read-from-string "foo bar") (eval '(+ x 1) '((x . 2))))
;=> ((a . b) (foo . 3) 3)

(progn (setq lst '(b)) (add-to-list 'lst 'a) (add-to-list 'lst 'c t) (add-to-list 'lst 'a) lst)
;=> (a b c)

(funcall (lambda (_ _) 1) 1 2)
;=> 1

(j:tree '(a (b c)))
