;;; The part of UIOP that notebooks and system definitions use: strings, lists and symbols.

(defpackage #:uiop
  (:nicknames #:uiop/driver)
  (:use #:common-lisp)
  (:import-from #:jupyter #:getenv #:quit)
  (:export #:getenv #:getenvp #:quit #:command-line-arguments #:run-program #:launch-program
           #:split-string #:strcat #:reduce/strcat #:string-prefix-p #:string-suffix-p #:emptyp
           #:first-char #:last-char #:stripln #:println #:writeln #:format! #:safe-format!
           #:ensure-list #:length=n-p #:appendf #:if-let #:nest #:while-collecting
           #:find-symbol* #:symbol-call #:featurep #:define-package
           #:os-unix-p #:os-windows-p #:os-macosx-p #:version< #:version<=
           #:read-file-string #:read-file-lines #:read-file-line #:read-file-forms #:read-file-form
           #:slurp-stream-string #:slurp-stream-lines #:slurp-stream-forms
           #:with-input-file #:with-output-file #:with-safe-io-syntax #:copy-file
           #:file-exists-p #:directory-exists-p #:probe-file* #:delete-file-if-exists
           #:directory-files #:subdirectories #:getcwd #:temporary-directory
           #:directory-pathname-p #:ensure-directory-pathname #:absolute-pathname-p
           #:pathname-directory-pathname #:pathname-parent-directory-pathname #:ensure-pathname
           #:subpathname #:merge-pathnames* #:parse-unix-namestring
           #:native-namestring #:unix-namestring #:parse-native-namestring))

(in-package #:uiop)

;;; Strings

(defun split-string (text &key max (separator '(#\Space #\Tab)))
  "The parts of TEXT between characters of SEPARATOR; with MAX, the first part takes the surplus."
  (let ((parts '())
        (end (length text)))
    (when (plusp end)
      (loop for made from 1
            for cut = (and (or (null max) (< made max))
                           (position-if (lambda (c) (find c separator)) text :end end :from-end t))
            do (push (subseq text (if cut (1+ cut) 0) end) parts)
            while cut
            do (setf end cut)))
    parts))

(defun reduce/strcat (strings &key key (start 0) end)
  "Joins a sequence of strings and characters; NIL counts as empty."
  (with-output-to-string (out)
    (map nil (lambda (item)
               (let ((part (if key (funcall key item) item)))
                 (etypecase part
                   (null)
                   (character (write-char part out))
                   (string (write-string part out)))))
         (subseq strings start end))))

(defun strcat (&rest strings)
  "Joins strings and characters; NIL counts as empty."
  (reduce/strcat strings))

(defun string-prefix-p (prefix text)
  "True if TEXT begins with PREFIX."
  (let ((size (length (string prefix))))
    (and (<= size (length (string text))) (string= prefix text :end2 size))))

(defun string-suffix-p (text suffix)
  "True if TEXT ends with SUFFIX."
  (let ((start (- (length (string text)) (length (string suffix)))))
    (and (>= start 0) (string= suffix text :start2 start))))

(defun emptyp (object)
  "True for NIL and for a vector without elements."
  (or (null object) (and (vectorp object) (zerop (length object)))))

(defun first-char (text)
  "The first character of a string, or NIL."
  (and (stringp text) (not (emptyp text)) (char text 0)))

(defun last-char (text)
  "The last character of a string, or NIL."
  (and (stringp text) (not (emptyp text)) (char text (1- (length text)))))

(defun stripln (text)
  "TEXT without its final line end, and that line end."
  (let ((ending (find-if (lambda (ending) (string-suffix-p text ending))
                         (list (strcat #\Return #\Newline) (strcat #\Newline) (strcat #\Return)))))
    (values (subseq text 0 (- (length text) (length ending))) ending)))

(defun println (object &optional (out *standard-output*))
  "Prints OBJECT as PRINC does, and a newline."
  (princ object out)
  (terpri out)
  (values))

(defun writeln (object &rest options &key ((:stream out) *standard-output*) &allow-other-keys)
  "Prints OBJECT as WRITE does, and a newline."
  (apply #'write object options)
  (terpri out)
  (values))

(defun format! (destination control &rest arguments)
  "Like FORMAT, and then finishes the output."
  (prog1 (apply #'format destination control arguments)
    (when (streamp destination) (finish-output destination))))

(defun safe-format! (destination control &rest arguments)
  "Like FORMAT!, but ignores errors."
  (ignore-errors (apply #'format! destination control arguments)))

;;; Lists and control

(defun ensure-list (object)
  "OBJECT if it is a list, else a list of it."
  (if (listp object) object (list object)))

(defun length=n-p (items n)
  "True if the list has exactly N elements."
  (if (zerop n) (null items) (and (consp items) (length=n-p (rest items) (1- n)))))

(define-modify-macro appendf (&rest lists) append "Appends LISTS to the list in a place.")

(defmacro if-let (bindings then &optional else)
  "Makes one binding or a list of them, and evaluates THEN if all the values are true."
  (let ((bindings (if (and bindings (symbolp (first bindings))) (list bindings) bindings)))
    `(let ,bindings (if (and ,@(mapcar #'first bindings)) ,then ,else))))

(defmacro nest (&rest forms)
  "Puts each form at the end of the one before it."
  (reduce (lambda (outer inner) `(,@outer ,inner)) forms :from-end t))

(defmacro while-collecting ((&rest collectors) &body body)
  "Evaluates BODY with a function for each collector, and returns the lists that they collected."
  (let ((lists (mapcar (lambda (name) (gensym (string name))) collectors)))
    `(let ,lists
       (flet ,(mapcar (lambda (name items) `(,name (item) (push item ,items) (values)))
                      collectors lists)
         ,@body
         (values ,@(mapcar (lambda (items) `(reverse ,items)) lists))))))

;;; Symbols and packages

(defun find-symbol* (name package-name &optional (errorp t))
  "The symbol of this name in a package; if there is none, an error or NIL."
  (multiple-value-bind (found status)
      (and (find-package package-name) (find-symbol (string name) package-name))
    (cond (status (values found status))
          (errorp (error "There is no symbol ~A in the package ~A." name package-name))
          (t (values nil nil)))))

(defun symbol-call (package-name name &rest arguments)
  "Calls a function whose package need not exist when the call is read."
  (apply (find-symbol* name package-name) arguments))

(defun inherit-missing (source target)
  "Imports the external symbols of SOURCE, but for those whose names TARGET has already."
  (do-external-symbols (name source)
    (unless (nth-value 1 (find-symbol (symbol-name name) target))
      (shadowing-import (list name) target))))

(defun reexport (source target)
  (do-external-symbols (name source)
    (export (list (intern (symbol-name name) target)) target)))

(defmacro define-package (name &rest clauses)
  "Like DEFPACKAGE, with the clauses :MIX, :REEXPORT, :USE-REEXPORT and :MIX-REEXPORT too."
  (flet ((operands (&rest keys)
           (loop for (key . operands) in clauses when (member key keys) append operands)))
    `(eval-when (:compile-toplevel :load-toplevel :execute)
       (defpackage ,name
         (:use ,@(operands :use :use-reexport)
               ,@(and (notany (lambda (clause) (member (first clause) '(:use :mix))) clauses)
                      '(#:common-lisp)))
         ,@(remove-if (lambda (key)
                        (member key '(:use :mix :reexport :use-reexport :mix-reexport :recycle
                                      :unintern :export)))
                      clauses :key #'first))
       (dolist (source ',(operands :mix :mix-reexport)) (inherit-missing source ',name))
       (dolist (source ',(operands :reexport :use-reexport :mix-reexport)) (reexport source ',name))
       (dolist (text ',(mapcar #'string (operands :export)))
         (export (list (intern text ',name)) ',name))
       (find-package ',name))))

;;; The system

(defun featurep (expression)
  "True if a feature expression holds, as for #+."
  (if (atom expression)
      (and (member expression *features*) t)
      (ecase (intern (string (first expression)) '#:keyword)
        (:and (every #'featurep (rest expression)))
        (:or (some #'featurep (rest expression)))
        (:not (not (featurep (second expression)))))))

(defun os-unix-p () "True on Linux, macOS and their kin." (featurep :unix))
(defun os-windows-p () "True on Windows." (featurep :windows))
(defun os-macosx-p () "True on macOS." (featurep :darwin))

(defun getenvp (name)
  "The value of an environment variable unless it is missing or empty."
  (let ((value (getenv name)))
    (and (not (emptyp value)) value)))

(defun command-line-arguments ()
  "NIL: Conslab passes no arguments to a program."
  '())

(defun run-program (command &rest options)
  "Signals an error: Conslab does not start other programs."
  (declare (ignore options))
  (error "Conslab does not start other programs, so it cannot run ~S." command))

(setf (fdefinition 'launch-program) #'run-program)

(defun version< (a b)
  "True if the version A, numbers separated by dots, is older than B."
  (flet ((numbers (version)
           (mapcar (lambda (part) (or (parse-integer part :junk-allowed t) 0))
                   (split-string version :separator "."))))
    (let* ((a (numbers a))
           (b (numbers b))
           (index (mismatch a b)))
      (and index (< (or (nth index a) -1) (or (nth index b) -1))))))

(defun version<= (a b)
  "True unless the version A is newer than B."
  (not (version< b a)))
