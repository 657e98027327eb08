;; Signalling, handling and restarting.
(define-condition odd-number (error) ((value :initarg :value :reader value)))
(defun halve (n) (restart-case (if (oddp n) (error 'odd-number :value n) (/ n 2)) (use-value (v) v)))
(defun bench ()
  (loop for i below 200000
        sum (handler-case (halve i) (odd-number (c) (value c)))
        sum (handler-bind ((odd-number (lambda (c) (use-value 1 c)))) (halve i))))
