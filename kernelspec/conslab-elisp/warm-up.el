;; Run once when Conslab is installed, so that the class archive holds what notebooks use.
;; A blank line ends a cell. The last cell must fail, and no other.
(+ 1 2)

(defun fib (n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))
(dolist (n (list 20 1.5)) (princ (format "%s %d\n" (fib n) (/ 7 2))))
(cl-loop for word in (split-string "a b") collect (pcase (list word) (`(,x) (upcase x))))

(condition-case err (car 1) (error (error-message-string err)))

(fib 'x)
