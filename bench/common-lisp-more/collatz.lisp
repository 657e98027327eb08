;; Integer division and a table of integers.
(defun steps (n known)
  (cond ((= n 1) 0)
        ((gethash n known))
        (t (setf (gethash n known) (1+ (steps (if (evenp n) (/ n 2) (1+ (* 3 n))) known))))))
(defun bench () (let ((known (make-hash-table))) (loop for n from 1 to 300000 maximize (steps n known))))
