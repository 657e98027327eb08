;; Printing and reading.

(defun prin1 (object &optional destination)
  "Prints OBJECT so that it can be read back."
  (princ (prin1-to-string object) destination)
  object)

(defun print (object &optional destination)
  "Like `prin1', on a line of its own after an empty one."
  (princ (format "\n%S\n" object) destination)
  object)

(defun terpri (&optional destination)
  "Prints a newline."
  (princ "\n" destination)
  t)

(defun read (source)
  "The first form in the string SOURCE, or the one after point in a buffer."
  (if (bufferp source)
      (with-current-buffer source
        (let ((found (read-from-string (buffer-substring (point) (point-max)))))
          (forward-char (cdr found))
          (car found)))
    (car (read-from-string source))))

(defun write-char (character &optional destination)
  "Prints CHARACTER."
  (princ (string character) destination)
  character)

(defun pp-to-string (object)
  "OBJECT as text: data with a line for each inner list, code indented."
  (cl-labels ((lines (part column)
                (if (and (proper-list-p part) (cl-some #'consp part) (not (memq (car part) '(quote function))))
                    (let ((break (concat "\n" (make-string (1+ column) ?\s))) (after-list nil))
                      (concat "("
                              (cl-loop for element in part
                                       for index from 0
                                       concat (cond ((= index 0) "")
                                                    ((or after-list (consp element)) break)
                                                    (t " "))
                                       concat (lines element (1+ column))
                                       do (setq after-list (consp element)))
                              ")"))
                  (prin1-to-string part))))
    (cond ((atom object) (concat (prin1-to-string object) (and (vectorp object) "\n")))
          ((and (symbolp (car object)) (fboundp (car object))) (concat (%el-lay-out object) "\n"))
          (t (concat (lines object 0) "\n")))))

(defun pp (object &optional destination)
  "Prints OBJECT as `pp-to-string' lays it out."
  (princ (pp-to-string object) destination))

(defmacro with-output-to-string (&rest body)
  "What BODY prints, as a string."
  `(let ((standard-output (generate-new-buffer " *string-output*")))
     (unwind-protect (progn ,@body (with-current-buffer standard-output (buffer-string)))
       (kill-buffer standard-output))))
