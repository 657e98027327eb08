;;; Streams made of other streams (CLHS 21).

(defvar *target*)
(let ((a (make-string-output-stream)) (b (make-string-output-stream))) (princ 1 (make-broadcast-stream a b)) (mapcar #'get-output-stream-string (list a b)))
;=> ("1" "1")
(read-line (make-concatenated-stream (make-string-input-stream "ab") (make-string-input-stream "cd")))
;=> "abcd", T
(with-output-to-string (out) (let ((s (make-echo-stream (make-string-input-stream "abc") out))) (unread-char (read-char s) s) (read-char s) (read-char s) (peek-char nil s)))
;=> "ab"
(with-output-to-string (out) (let ((s (make-two-way-stream (make-string-input-stream "12") out))) (princ (1+ (read s)) s)))
;=> "13"
(with-output-to-string (*target*) (princ 'via (make-synonym-stream '*target*))) ;=> "VIA"
(make-broadcast-stream (make-string-input-stream "")) ;!> TYPE-ERROR
