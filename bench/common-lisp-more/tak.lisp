;; Deep recursion, with declarations.
(defun tak (x y z) (declare (fixnum x y z)) (if (not (< y x)) z (tak (tak (the fixnum (1- x)) y z) (tak (1- y) z x) (tak (1- z) x y))))
(defun ack (m n) (cond ((= m 0) (1+ n)) ((= n 0) (ack (1- m) 1)) (t (ack (1- m) (ack m (1- n))))))
(defun bench () (+ (tak 28 18 9) (ack 3 9)))
