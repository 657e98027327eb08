;; The answers are those of Emacs 28.
(mapcar 'funcall (cl-loop for i below 3 collect (lambda () i))) ;=> (3 3 3)
(cl-loop for x in-ref (setq ll (list 1 2)) do (cl-incf x) finally return ll) ;=> (2 3)
(let ((v (vector 1 2))) (cl-loop for x across-ref v do (setf x 0)) v) ;=> [0 0]
(let ((v (list 1 2))) (cl-loop for x being the elements of-ref v using (index i) do (setf x i)) v) ;=> (0 1)
(cl-loop for x in '("a" "b") concat x into s finally return s) ;=> "ab"
(cl-loop for x in '(1 2) vconcat (list x)) ;=> [1 2]
(cl-loop for x in '(1 2 3) while (< x 3) for y = (* x x) collect y) ;=> (1 4)
(cl-loop for (a . b) in '((1 . 2)) for (c nil d) = '(1 2 3 4) collect (list a b c d)) ;=> ((1 2 1 3))
(cl-loop for (a b) on '(1 2 3) by #'cddr collect (list a b)) ;=> ((1 2) (3 nil))
(cl-loop for (a b) on '(1 2 3) by 'cddr collect (list a b)) ;=> ((1 2) (3 nil))
(cl-loop for i from 10 downto 1 by 3 sum i into s maximize i into m minimize i into n finally return (list s m n))
;=> (22 10 1)
(cl-loop for a = 0 then b and b = 1 then (+ a b) repeat 6 collect a) ;=> (0 1 1 2 3 5)
(cl-loop for x in '(1 2) and y = nil then x collect (list x y)) ;=> ((1 nil) (2 1))
(cl-loop for x in '(1 2) when (memq x '(2)) return it) ;=> (2)
(cl-loop for x in '(1 2) unless (= x 1) collect x and append '(a)) ;=> (2 a)
(cl-loop named o for x in '(1 2) do (cl-loop for y in '(1) do (cl-return-from o y))) ;=> 1
(cl-loop for i from 1 to 3 finally return i) ;=> 4
(cl-loop for x in '(1 2) finally return x) ;=> 2
(cl-loop for x in '(1 2) collect x into r finally (cl-return r)) ;=> (1 2)
(cl-loop for c across "ab" for i upfrom 1 nconc (list c i)) ;=> (97 1 98 2)
(cl-loop for k being the hash-keys of #s(hash-table data (a 1 b 2)) using (hash-values v) collect (list k v))
;=> ((a 1) (b 2))
(cl-loop for v being each hash-value in #s(hash-table data (a 1)) using (hash-key k) collect (list k v)) ;=> ((a 1))
(let ((i 0)) (cl-loop (when (> (cl-incf i) 2) (cl-return i)))) ;=> 3
(condition-case e (cl-loop for x in '(1 2) foo x) (error e)) ;=> (error "Expected a cl-loop keyword, found foo")
(cl-loop for x in 5 collect x) ;=> nil
(cl-loop for x in '(1 . 2) collect x) ;=> (1)
(cl-loop for x in [1 2] collect x) ;=> nil
(condition-case e (cl-loop for x in '(1 2) (princ x)) (error e))
;=> (error "Expected a cl-loop keyword, found (princ x)")
(condition-case e (cl-loop for x in '(1 2) collect x sum x) (error e))
;=> (wrong-type-argument number-or-marker-p (1))
(cl-loop for i from 0.5 below 2 as j downfrom 0 collecting (list i j)) ;=> ((0.5 0) (1.5 -1))
(cl-loop for i to 2 for sum = i collect sum) ;=> (0 1 2)
(cl-loop for x in '((1) (2)) append x into r collect 0 into r finally return r) ;=> (1 0 2 0)
(cl-loop repeat 2 until nil counting t) ;=> 2
(cl-loop for i from 3 above 0 collect i) ;=> (3 2 1)
(cl-loop for x in '(1 2 3) until (= x 2) collect x finally return 'done) ;=> done
