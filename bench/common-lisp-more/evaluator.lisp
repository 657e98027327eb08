;; An interpreter: association lists, type dispatch and tail calls.
(defun evaluate (form env)
  (typecase form
    (number form)
    (symbol (cdr (assoc form env)))
    (t (case (first form)
         (if (evaluate (if (evaluate (second form) env) (third form) (fourth form)) env))
         (fn (lambda (&rest values) (evaluate (third form) (pairlis (second form) values env))))
         (t (apply (evaluate (first form) env) (mapcar (lambda (part) (evaluate part env)) (rest form))))))))
(defun bench ()
  (evaluate '((fn (f) (f f 26)) (fn (f n) (if (< n 2) n (+ (f f (- n 1)) (f f (- n 2))))))
            (list (cons '+ #'+) (cons '- #'-) (cons '< #'<))))
