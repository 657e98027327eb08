;;; Opening, reading, writing and finding files (CLHS 20 and 21).

(defparameter *folder*
  (ensure-directories-exist
   (merge-pathnames (format nil "target/files-test-~36R/" (random (expt 36 8) (make-random-state t)))
                    *default-pathname-defaults* nil)))
(defun file (name) (merge-pathnames name *folder* nil))
(defun save (name text &rest options)
  (with-open-stream (s (apply #'open (file name) :direction :output options))
    (write-string text s)))
(defun save-bytes (name &rest bytes)
  (with-open-file (s (file name) :direction :output :element-type '(unsigned-byte 8)
                                 :if-exists :supersede)
    (write-sequence bytes s)))
(defun lines (name &rest options)
  (with-open-stream (s (apply #'open (file name) options))
    (loop for line = (read-line s nil) while line collect line)))

(progn (save "a.txt" "λé") (lines "a.txt")) ;=> ("λé")
(with-open-file (s (file "a.txt")) (list (file-length s) (read-char s) (file-position s)))
;=> (4 #\GREEK_SMALL_LETTER_LAMDA 2)
(save "a.txt" "x") ;!> FILE-ERROR: already exists
(save "a.txt" "x" :if-exists :sideways) ;!> TYPE-ERROR
(open (file "a.txt") :direction :output :if-exists nil) ;=> NIL
(progn (save "a.txt" "one" :if-exists :supersede) (save "a.txt" "+" :if-exists :append)
       (save "a.txt" "O" :if-exists :overwrite) (lines "a.txt"))
;=> ("One+")
(open (file "missing")) ;!> FILE-ERROR: does not exist
(open (file "missing") :if-does-not-exist nil) ;=> NIL
(open *folder*) ;!> FILE-ERROR: it is a directory
(open (file "*.txt")) ;!> FILE-ERROR: wildcards

;; An error while writing loses nothing.
(ignore-errors
 (with-open-file (s (file "a.txt") :direction :output :if-exists :supersede)
   (princ "half" s)
   (error "Stop.")))
(lines "a.txt") ;=> ("One+")

;; Text as editors save it: with a byte order mark, in Latin-1, in UTF-16, with CRLF.
(progn (save-bytes "b.dat" #xEF #xBB #xBF 97 13 10 98) (lines "b.dat")) ;=> ("a" "b")
(progn (save-bytes "b.dat" 99 #xE9 33) (lines "b.dat")) ;=> ("cé!")
(progn (save-bytes "b.dat" #xFF #xFE 104 0 105 0) (lines "b.dat")) ;=> ("hi")
(progn (save-bytes "b.dat" 97 13 10) (length (first (lines "b.dat" :external-format :utf-8)))) ;=> 2
(save "b.dat" "λ" :if-exists :supersede :external-format :latin-1) ;!> STREAM-ERROR

(with-open-file (s (file "b.dat") :direction :io :element-type '(signed-byte 16) :if-exists :supersede)
  (write-sequence #(1 -300 7) s)
  (file-position s 1)
  (list (read-byte s) (file-length s) (read-byte s) (read-byte s nil :end)))
;=> (-300 3 7 :END)
(save-bytes "b.dat" 256) ;!> TYPE-ERROR

(mapcar #'file-namestring (directory (file "*.*"))) ;=> ("a.txt" "b.dat")
(file-namestring (rename-file (file "a.txt") "c")) ;=> "c.txt"
(list (probe-file (file "a.txt")) (pathname-name (probe-file (file "c.txt")))) ;=> (NIL "c")
(mapcar #'delete-file (directory (file "**/*.*"))) ;=> (T T)
(truename (file "c.txt")) ;!> FILE-ERROR

;; A pathname whose version is :NEWEST asks for a new version, and the old one is kept.
(save "d.txt" "old")
(with-open-file (s (merge-pathnames (file "d.txt")) :direction :output) (princ "new" s))
(list (lines "d.txt") (lines "d.txt.bak")) ;=> (("new") ("old"))
(mapc #'delete-file (directory (file "*.*")))
