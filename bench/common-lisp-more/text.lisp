;; Building, splitting and sorting text.
(defun split (s) (loop with start = 0 for end = (position #\Space s :start start) collect (subseq s start end) while end do (setf start (1+ end))))
(defun bench ()
  (let ((text (with-output-to-string (o) (dotimes (i 100000) (format o "~a~d " (if (evenp i) "ab" 'cd) (mod (* i 7919) 10007))))))
    (length (remove-duplicates (mapcar (lambda (w) (concatenate 'string (reverse w) "x")) (sort (split text) #'string<)) :test #'equal))))
