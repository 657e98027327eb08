;; Strings and a two-dimensional array.
(defun distance (a b)
  (let ((table (make-array (list (1+ (length a)) (1+ (length b))) :initial-element 0)))
    (dotimes (i (1+ (length a))) (setf (aref table i 0) i))
    (dotimes (j (1+ (length b))) (setf (aref table 0 j) j))
    (loop for i from 1 to (length a) do
      (loop for j from 1 to (length b) do
        (setf (aref table i j)
              (min (1+ (aref table (1- i) j)) (1+ (aref table i (1- j)))
                   (+ (aref table (1- i) (1- j)) (if (char= (char a (1- i)) (char b (1- j))) 0 1))))))
    (aref table (length a) (length b))))
(defun text (seed) (coerce (loop for i below 300 collect (code-char (+ 97 (mod (* i i seed) 23)))) 'string))
(defun bench () (loop for seed from 1 to 30 sum (distance (text seed) (text (1+ seed)))))
