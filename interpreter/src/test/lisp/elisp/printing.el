;; The answers are those of Emacs 28.
(let ((l (list 1 2)) (print-circle t)) (setcdr (cdr l) l) (prin1-to-string l)) ;=> "#1=(1 2 . #1#)"
(let ((l (list 1 2))) (setcar l l) (prin1-to-string l)) ;=> "(#0 2)"
(let ((l (list 1 2))) (setcdr (cdr l) l) (prin1-to-string l)) ;=> "(1 2 1 2 . #2)"
(let* ((a (list 1)) (print-circle t)) (format "%S" (list a a))) ;=> "(#1=(1) #1#)"
(let ((l (read "(#1=(a) #1#)"))) (eq (car l) (cadr l))) ;=> t
(nth 7 (read "#1=(a b . #1#)")) ;=> b
(let ((print-length 2) (print-level 2)) (prin1-to-string '((1 (2)) 2 3))) ;=> "((1 ...) 2 ...)"
(let ((print-escape-newlines t)) (prin1-to-string "a\nb")) ;=> "\"a\\nb\""
(let ((print-gensym t)) (prin1-to-string (make-symbol "a"))) ;=> "#:a"
(let ((print-quoted nil)) (prin1-to-string ''a)) ;=> "(quote a)"
(pp-to-string "a") ;=> "\"a\""
