;;; What standard macros write calls the library, whatever the program means by those names.
(flet ((> (a b) (error "mine")) (< (a b) (error "mine")))
  (loop for i from 1 to 3 maximize i))                       ;=> 3
(flet ((integerp (x) nil)) (typecase 1 (integer :yes)))      ;=> :YES
(flet ((dpb (a b c) :mine))
  (let ((n 0)) (setf (ldb (byte 2 1) n) 3) n))               ;=> 6
