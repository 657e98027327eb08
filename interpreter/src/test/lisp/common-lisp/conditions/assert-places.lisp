(defun answering (text function)
  (let ((*query-io* (make-two-way-stream (make-string-input-stream text) (make-broadcast-stream))))
    (funcall function)))

(answering (format nil "y~%(+ 2 3)~%")
           (lambda ()
             (let ((x -1))
               (handler-bind ((error (lambda (c) (invoke-restart-interactively (find-restart 'continue c)))))
                 (assert (plusp x) (x))
                 x))))
;=> 5
(let ((x -1)) (handler-bind ((error (lambda (c) (incf x) (continue c)))) (assert (plusp x) (x)) x))
;=> 1
(let ((x -1)) (assert (plusp x) (x) "~D is too small" x))    ;!> SIMPLE-ERROR: -1 is too small
