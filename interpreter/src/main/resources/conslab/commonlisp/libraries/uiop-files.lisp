;;; The part of UIOP that deals with pathnames and files.

(in-package #:uiop)

;;; Pathnames

(defun directory-pathname-p (path)
  "True if PATH has neither a name nor a type."
  (and path (not (pathname-name path)) (not (pathname-type path))))

(defun absolute-pathname-p (path)
  "PATH as a pathname if it starts at the root, else NIL."
  (and path (eq (first (pathname-directory path)) :absolute) (pathname path)))

(defun pathname-directory-pathname (path)
  "PATH without its name and type."
  (and path (make-pathname :name nil :type nil :version nil :defaults path)))

(defun pathname-parent-directory-pathname (path)
  "The directory above that of PATH."
  (let ((folders (or (pathname-directory path) '(:relative))))
    (make-pathname :name nil :type nil :version nil :defaults path
                   :directory (cond ((stringp (first (last folders))) (butlast folders))
                                    ((equal folders '(:absolute)) folders)
                                    (t (append folders '(:up)))))))

(defun ensure-directory-pathname (path)
  "PATH with its file name, if any, taken as one more directory."
  (if (directory-pathname-p path)
      (pathname path)
      (make-pathname :name nil :type nil :version nil :defaults path
                     :directory (append (or (pathname-directory path) '(:relative))
                                        (list (file-namestring path))))))

(defun parse-unix-namestring (name &key ((:type file-type)) ensure-directory &allow-other-keys)
  "The pathname for a name with slashes and no wildcards. TYPE is added, or may be :DIRECTORY."
  (if (typep name '(or null pathname))
      name
      (let* ((text (if (symbolp name) (string-downcase name) name))
             (parts (split-string text :separator "/"))
             (file (and (not ensure-directory) (not (eq file-type :directory)) (first (last parts))))
             (folders (remove-if (lambda (part) (member part '("" ".") :test #'string=))
                                 (if file (butlast parts) parts)))
             (root (if (string-prefix-p "/" text) :absolute :relative))
             (dot (and file (not file-type) (position #\. file :from-end t :start (min 1 (length file))))))
        (make-pathname :directory (and (or folders (eq root :absolute))
                                       (cons root (substitute :back ".." folders :test #'equal)))
                       :name (and (not (emptyp file)) (subseq file 0 dot))
                       :type (and (not (emptyp file)) (if dot (subseq file (1+ dot)) file-type))))))

(defun parse-native-namestring (name)
  "The pathname for a file name of the operating system."
  (if (os-windows-p) (pathname name) (parse-unix-namestring name)))

(defun native-namestring (path)
  "The name by which the operating system knows PATH."
  (and path (remove #\\ (namestring (translate-logical-pathname path)))))

(defun unix-namestring (path)
  "The name of PATH, with slashes between its directories."
  (native-namestring path))

(defun merge-pathnames* (path &optional (defaults *default-pathname-defaults*))
  "Like MERGE-PATHNAMES, but either argument may be NIL."
  (if (and path defaults) (merge-pathnames path defaults nil) (or path defaults)))

(defun subpathname (base name &key ((:type file-type)))
  "The pathname for NAME in the directory of BASE."
  (merge-pathnames* (parse-unix-namestring name :type file-type) (pathname-directory-pathname base)))

(defun ensure-pathname (path &key ensure-directory want-existing &allow-other-keys)
  "PATH as a pathname, of a directory if ENSURE-DIRECTORY; with WANT-EXISTING it must exist."
  (when path
    (let ((result (if ensure-directory (ensure-directory-pathname path) (pathname path))))
      (when want-existing (truename result))
      result)))

;;; The file system

(defun getcwd ()
  "The working directory."
  (truename "./"))

(defun temporary-directory ()
  "The directory for temporary files."
  (ensure-directory-pathname (or (getenvp "TMPDIR") (getenvp "TEMP") "/tmp/")))

(defun probe-file* (path &key ((:truename resolve)))
  "The pathname of a file or directory that exists, else NIL."
  (let ((found (and path (ignore-errors (probe-file path)))))
    (and found (if resolve found (merge-pathnames path)))))

(defun file-exists-p (path)
  "The true name of a file that exists and is not a directory, else NIL."
  (let ((found (probe-file* path :truename t)))
    (and (not (directory-pathname-p found)) found)))

(defun directory-exists-p (path)
  "The true name of a directory that exists, else NIL."
  (let ((found (probe-file* path :truename t)))
    (and (directory-pathname-p found) found)))

(defun directory-files (folder &optional (pattern "*.*"))
  "The files in FOLDER that match PATTERN."
  (remove-if #'directory-pathname-p
             (directory (merge-pathnames pattern (ensure-directory-pathname folder)))))

(defun subdirectories (folder)
  "The directories in FOLDER."
  (directory (merge-pathnames "*/" (ensure-directory-pathname folder))))

(defun delete-file-if-exists (path)
  "Deletes a file unless there is none."
  (and (file-exists-p path) (delete-file path)))

;;; Contents

(defmacro with-input-file ((name path &rest options) &body body)
  "Evaluates BODY with NAME reading from a file."
  `(with-open-file (,name ,path ,@options) ,@body))

(defmacro with-output-file ((name path &rest options) &body body)
  "Evaluates BODY with NAME writing to a file."
  `(with-open-file (,name ,path :direction :output ,@options :if-does-not-exist :create) ,@body))

(defmacro with-safe-io-syntax ((&key ((:package home) :common-lisp)) &body body)
  "Evaluates BODY with the standard syntax, but without #. and without printing readably."
  `(with-standard-io-syntax
     (let ((*package* (find-package ,home)) (*read-eval* nil) (*print-readably* nil))
       ,@body)))

(defun slurp-stream-string (in &key stripped)
  "The rest of a stream as one string; if STRIPPED, without the final line end."
  (let ((text (with-output-to-string (out)
                (loop with buffer = (make-string 8192)
                      for end = (read-sequence buffer in)
                      while (plusp end)
                      do (write-string buffer out :end end)))))
    (if stripped (values (stripln text)) text)))

(defun slurp-stream-lines (in &key ((:count limit)))
  "The remaining lines of a stream, or the first COUNT of them."
  (loop for index from 0
        for line = (and (not (eql index limit)) (read-line in nil))
        while line
        collect (values (stripln line))))

(defun slurp-stream-forms (in &key ((:count limit)))
  "The remaining forms of a stream, or the first COUNT of them."
  (loop for index from 0
        for form = (if (eql index limit) in (read in nil in))
        until (eq form in)
        collect form))

(defun read-with (reader file options &rest arguments)
  (let ((in (apply #'open file :allow-other-keys t options)))
    (when in
      (with-open-stream (in in) (apply reader in arguments)))))

(defun read-file-string (file &rest options)
  "The contents of FILE as one string. The options are those of OPEN."
  (read-with #'slurp-stream-string file options))

(defun read-file-lines (file &rest options)
  "A list of the lines of FILE. The options are those of OPEN."
  (read-with #'slurp-stream-lines file options))

(defun read-file-line (file &rest options &key (at 0) &allow-other-keys)
  "The line of FILE with the index AT."
  (nth at (read-with #'slurp-stream-lines file options :count (1+ at))))

(defun read-file-forms (file &rest options &key ((:count limit)) &allow-other-keys)
  "A list of the forms in FILE, or of the first COUNT."
  (read-with #'slurp-stream-forms file options :count limit))

(defun read-file-form (file &rest options &key (at 0) &allow-other-keys)
  "The form of FILE with the index AT; a list of indexes leads into that form."
  (let ((indexes (ensure-list at)))
    (reduce #'elt indexes
            :initial-value (read-with #'slurp-stream-forms file options :count (1+ (first indexes))))))

(defun copy-file (source target)
  "Copies the bytes of SOURCE to TARGET, replacing it."
  (with-open-file (in source :element-type '(unsigned-byte 8))
    (let ((bytes (make-array (file-length in) :element-type '(unsigned-byte 8))))
      (read-sequence bytes in)
      (with-open-file (out target :element-type '(unsigned-byte 8) :direction :output
                                  :if-exists :supersede)
        (write-sequence bytes out)
        (values)))))
