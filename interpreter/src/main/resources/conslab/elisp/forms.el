;; Control, definitions and features. A definition is read only when it is first used.
(defmacro interactive (&rest _specification) "Marks a command. There are none here, so it does nothing." nil)
(defmacro defsubst (name arglist &rest body) "Like `defun'." `(defun ,name ,arglist ,@body))
(defmacro defcustom (symbol value doc &rest _options) "Like `defvar'." `(defvar ,symbol ,value ,doc))
(defmacro defgroup (name &rest _options) "Returns NAME; there is no customization here." `',name)
(defmacro defvar-local (symbol value &optional doc) "Like `defvar'." `(defvar ,symbol ,value ,doc))
(defmacro setq-default (&rest pairs) "Like `setq', since no variable is local to a buffer." `(setq ,@pairs))
(defmacro setq-local (&rest pairs) "Like `setq', since no variable is local to a buffer." `(setq ,@pairs))
(defmacro declare-function (&rest _description) "Does nothing; it is advice for a compiler." nil)
(defmacro eval-when-compile (&rest body) "Like `progn'." `(progn ,@body))
(defmacro eval-and-compile (&rest body) "Like `progn'." `(progn ,@body))
(defmacro with-no-warnings (&rest body) "Like `progn'." `(progn ,@body))
(defmacro lexical-let (bindings &rest body) "Like `let', which is lexical already." `(let ,bindings ,@body))
(defmacro lexical-let* (bindings &rest body) "Like `let*', which is lexical already." `(let* ,bindings ,@body))
(defmacro letrec (bindings &rest body) "Like `let*', but each value can refer to all the variables."
  `(let ,(mapcar #'car bindings) ,@(mapcar (lambda (binding) (cons 'setq binding)) bindings) ,@body))
(defmacro named-let (name bindings &rest body) "Like `let', and BODY can call NAME to run again with new values."
  `(cl-labels ((,name ,(mapcar #'car bindings) ,@body)) (,name ,@(mapcar #'cadr bindings))))
(defmacro dolist ((var list &rest result) &rest body) "Evaluates BODY with VAR bound to each element of LIST, then returns RESULT."
  (let ((tail (make-symbol "tail")))
    `(cl-block nil
       (let ((,tail ,list))
         (while ,tail (let ((,var (car ,tail))) ,@body (setq ,tail (cdr ,tail))))
         ,@result))))
(defmacro dotimes ((var count &rest result) &rest body) "Evaluates BODY with VAR going from 0 up to COUNT, then returns RESULT."
  (let ((limit (make-symbol "limit")) (index (make-symbol "index")))
    `(cl-block nil
       (let ((,limit ,count) (,index 0))
         (while (< ,index ,limit) (let ((,var ,index)) ,@body) (setq ,index (1+ ,index)))
         (let ((,var ,index)) ,@result)))))
(defmacro ignore-errors (&rest body) "Evaluates BODY, and returns nil if that signals an error."
  `(condition-case nil (progn ,@body) (error nil)))
(defmacro ignore-error (condition &rest body) "Evaluates BODY, and returns nil if that signals CONDITION."
  `(condition-case nil (progn ,@body) (,condition nil)))
(defmacro if-let* (bindings then &rest else) "Binds as `let*' does, stopping at a nil value: evaluates THEN if there was none, otherwise ELSE."
  (let* ((so-far t)
         (chain (mapcar (lambda (binding)
                          (let ((name (cond ((atom binding) binding) ((cdr binding) (car binding)) (t (make-symbol "test")))))
                            (prog1 `(,name (and ,so-far ,(if (atom binding) binding (car (last binding)))))
                              (setq so-far name))))
                        bindings)))
    `(let* ,chain (if ,so-far ,then ,@else))))
(defmacro when-let* (bindings &rest body) "Like `if-let*' with nothing for ELSE." `(if-let* ,bindings (progn ,@body)))
(defmacro if-let (bindings then &rest else) "Like `if-let*'; a lone binding needs no list around it."
  `(if-let* ,(if (and bindings (symbolp (car bindings)) (length< bindings 3)) (list bindings) bindings) ,then ,@else))
(defmacro when-let (bindings &rest body) "Like `if-let' with nothing for ELSE." `(if-let ,bindings (progn ,@body)))
(defmacro thread-first (first &rest calls) "Passes FIRST through CALLS, as the first argument of each."
  (dolist (call calls first) (setq first (if (consp call) `(,(car call) ,first ,@(cdr call)) (list call first)))))
(defmacro thread-last (first &rest calls) "Passes FIRST through CALLS, as the last argument of each."
  (dolist (call calls first) (setq first (if (consp call) `(,@call ,first) (list call first)))))
(defmacro gv-define-setter (name arglist &rest body) "Makes NAME a place; BODY gives the storing form, from the value and then the arguments."
  `(progn (%el-defsetf ,name ,(cdr arglist) (,(car arglist)) ,@body) ',name))
(defmacro gv-define-simple-setter (name setter &optional _fix-return) "Makes NAME a place, stored by calling SETTER with the value last."
  `(progn (%el-defsetf ,name ,setter) ',name))
(defun gv-deref (reference) "The value of the place that REFERENCE, from `gv-ref', refers to." (funcall (car reference)))
(defplace gv-deref (reference) (%el-place (list reference) 'gv-deref (lambda (value reference) `(funcall (cdr ,reference) ,value))))
(defun error (format &rest arguments) "Signals an error with the message that `format' makes."
  (signal 'error (list (apply #'format-message format arguments))))
(defun user-error (format &rest arguments) "Like `error', for a user's mistake rather than a program's."
  (signal 'user-error (list (apply #'format-message format arguments))))
(defun ignore (&rest _arguments) "Returns nil." nil)
(defun always (&rest _arguments) "Returns t." t)
(defun xor (a b) "The one of A and B that is not nil, if just one is." (if a (and (not b) a) b))
(defun apply-partially (function &rest first) "FUNCTION with its first arguments filled in."
  (lambda (&rest others) (apply function (append first others))))
(defun indirect-function (object) "The function that OBJECT names, through any aliases."
  (if (and object (symbolp object)) (indirect-function (symbol-function object)) object))
(defun macrop (object) "True if OBJECT is or names a macro." (eq (car-safe (indirect-function object)) 'macro))
(defun default-value (symbol) "The value of SYMBOL." (symbol-value symbol))
(defun provide (feature) "Records that FEATURE has been loaded." (put feature 'provided t) feature)
(defun featurep (feature) "True if FEATURE has been loaded."
  (or (get feature 'provided) (and (memq feature '(cl cl-lib cl-macs cl-seq cl-extra cl-generic seq subr-x pcase gv)) t)))
(defun require (feature &optional file noerror) "Loads FEATURE, from FILE or a file of its name, unless it is there already."
  (and (or (featurep feature) (load (or file (symbol-name feature)) noerror)) feature))
(defun booleanp (object) "True if OBJECT is t or nil." (or (eq object t) (null object)))
(defun nlistp (object) "True if OBJECT is not a list." (not (listp object)))
(defun natnump (object) "True if OBJECT is an integer that is not negative." (and (integerp object) (>= object 0)))
(defun wholenump (object) "Like `natnump'." (natnump object))
(defun fixnump (object) "True if OBJECT is a small integer." (and (integerp object) (<= most-negative-fixnum object most-positive-fixnum)))
(defun bignump (object) "True if OBJECT is a large integer." (and (integerp object) (not (fixnump object))))
(defun characterp (object) "True if OBJECT is the code of a character." (and (natnump object) (< object #x110000)))
(defun arrayp (object) "True if OBJECT is a vector or a string." (or (vectorp object) (stringp object)))
(defun sequencep (object) "True if OBJECT is a list or an array." (or (listp object) (arrayp object)))
(defun bufferp (object) "True if OBJECT is a buffer." (eq (type-of object) 'buffer))
