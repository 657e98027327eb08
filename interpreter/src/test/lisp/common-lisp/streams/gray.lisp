;;; Streams defined by programs.

(defclass shouting (gray-streams:fundamental-character-output-stream)
  ((target :initarg :target)))
(defmethod gray-streams:stream-write-char ((stream shouting) character)
  (write-char (char-upcase character) (slot-value stream 'target)))
(defun shouted (function)
  (with-output-to-string (s) (funcall function (make-instance 'shouting :target s))))

(shouted (lambda (s) (format s "~A and ~S" "one" '(:two "three")))) ;=> "ONE AND (:TWO \"THREE\")"
(shouted (lambda (s) (write-sequence "abc" s :start 1))) ;=> "BC"
(let ((s (make-instance 'shouting)))
  (list (streamp s) (output-stream-p s) (input-stream-p s) (close s) (open-stream-p s)))
;=> (T T NIL T NIL)
(read-char (make-instance 'shouting)) ;!> SIMPLE-ERROR: needs a method

(defclass from-list (sb-gray:fundamental-character-input-stream)
  ((items :initarg :items :accessor items)))
(defmethod sb-gray:stream-read-char ((stream from-list)) (or (pop (items stream)) :eof))
(defmethod sb-gray:stream-unread-char ((stream from-list) character)
  (push character (items stream)))
(defmethod close :after ((stream from-list) &key abort) (setf (items stream) (list :closed abort)))
(defun reading (text) (make-instance 'from-list :items (coerce text 'list)))

(let ((s (reading "(1 2) rest"))) (list (read s) (peek-char nil s) (read-line s) (read-line s nil)))
;=> ((1 2) #\r "rest" NIL)
(let ((s (reading ""))) (with-open-stream (same s) same) (items s)) ;=> (:CLOSED NIL)
