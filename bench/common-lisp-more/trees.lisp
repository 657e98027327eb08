;; Long-lived allocation.
(defun build (depth) (if (zerop depth) (list nil nil) (list (build (1- depth)) (build (1- depth)))))
(defun size (tree) (if (first tree) (+ 1 (size (first tree)) (size (second tree))) 1))
(defun bench () (let ((kept (build 17))) (+ (loop repeat 40 sum (size (build 15))) (size kept))))
