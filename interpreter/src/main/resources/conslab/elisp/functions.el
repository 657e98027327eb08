;; Functions as objects: their kinds, advice and hooks.

(defun ignore (&rest _arguments)
  "Returns nil."
  nil)

(defun always (&rest _arguments)
  "Returns t."
  t)

(defun apply-partially (function &rest first)
  "FUNCTION with its first arguments filled in."
  (lambda (&rest others) (apply function (append first others))))

(defun indirect-function (object)
  "The function that OBJECT names, through any aliases."
  (if (and object (symbolp object))
      (indirect-function (symbol-function object))
    object))

(defun macrop (object)
  "True if OBJECT is or names a macro."
  (and (not (special-form-p object)) (eq (car-safe (indirect-function object)) 'macro)))

(defun func-arity (function)
  "The least and most arguments that FUNCTION takes, as a pair; the most may be `many'."
  (let* ((parameters (help-function-arglist function))
         (required (length (seq-take-while
                            (lambda (name) (not (memq name '(&optional &rest &body &key))))
                            parameters))))
    (cons required
          (cond ((special-form-p function) 'unevalled)
                ((cl-intersection parameters '(&rest &body &key)) 'many)
                (t (length (remq '&optional parameters)))))))

(defun byte-compile (function)
  "Returns the definition of FUNCTION; code that runs often is compiled anyway."
  (indirect-function function))

(defun call-interactively (function)
  "Calls FUNCTION with no arguments; there is nobody to ask for any."
  (funcall function))

(defun function-get (function property)
  "The PROPERTY of the symbol FUNCTION."
  (get function property))

(defun function-put (function property value)
  "Stores VALUE as the PROPERTY of the symbol FUNCTION."
  (put function property value))

(defun %el-advised (how advice inner)
  "The function that combines ADVICE with INNER in the way that HOW names."
  (cl-case how
    (:around (lambda (&rest all) (apply advice inner all)))
    (:override advice)
    (:before (lambda (&rest all) (apply advice all) (apply inner all)))
    (:after (lambda (&rest all) (prog1 (apply inner all) (apply advice all))))
    (:before-while (lambda (&rest all) (and (apply advice all) (apply inner all))))
    (:before-until (lambda (&rest all) (or (apply advice all) (apply inner all))))
    (:after-while (lambda (&rest all) (and (apply inner all) (apply advice all))))
    (:after-until (lambda (&rest all) (or (apply inner all) (apply advice all))))
    (:filter-args (lambda (&rest all) (apply inner (funcall advice all))))
    (:filter-return (lambda (&rest all) (funcall advice (apply inner all))))
    (t (error "Unknown add-function location `%S'" how))))

(defun %el-readvise (symbol change)
  "Defines SYMBOL with the advice that CHANGE makes of its list of (function how name)."
  (seq-let (combined plain pieces) (get symbol '%el-advice)
    (unless (eq combined (symbol-function symbol))
      (setq plain (symbol-function symbol)))
    (setq pieces (funcall change pieces))
    (setq combined
          (seq-reduce (lambda (inner piece) (%el-advised (cadr piece) (car piece) inner))
                      pieces
                      plain))
    (fset symbol combined)
    (put symbol '%el-advice (list (symbol-function symbol) plain pieces))
    nil))

(defun advice-add (symbol how function &optional properties)
  "Combines FUNCTION with the function SYMBOL; HOW is :around, :before, :after or the like."
  (advice-remove symbol function)
  (%el-readvise symbol
                (lambda (pieces)
                  (append pieces (list (list function how (alist-get 'name properties)))))))

(defun advice-remove (symbol function)
  "Takes the advice FUNCTION, or the one of that name, off SYMBOL."
  (%el-readvise symbol
                (lambda (pieces)
                  (seq-remove (lambda (piece)
                                (or (equal function (car piece)) (equal function (caddr piece))))
                              pieces))))

(defun %el-hook-functions (hook)
  "The list of the functions in the variable HOOK."
  (let ((value (and (boundp hook) (symbol-value hook))))
    (if (functionp value) (list value) value)))

(defun add-hook (hook function &optional depth _local)
  "Adds FUNCTION to the list in the variable HOOK; last if DEPTH is t or positive."
  (set hook (%el-hook-functions hook))
  (add-to-list hook function (if (numberp depth) (> depth 0) depth)))

(defun remove-hook (hook function &optional _local)
  "Removes FUNCTION from the list in the variable HOOK."
  (set hook (remove function (%el-hook-functions hook))))

(defun run-hook-with-args (hook &rest arguments)
  "Calls each function in the variable HOOK on ARGUMENTS."
  (dolist (function (%el-hook-functions hook))
    (apply function arguments)))

(defun run-hooks (&rest hooks)
  "Calls each function in each of the variables HOOKS."
  (dolist (hook hooks) (run-hook-with-args hook)))

(defun commandp (function)
  "True if FUNCTION was defined with an `interactive' form."
  (let ((definition (indirect-function function)))
    (and (functionp definition) (assq 'interactive (%el-definition definition)) t)))

(defmacro define-obsolete-function-alias (old new &optional _when doc)
  "Like `defalias'."
  `(defalias ,old ,new ,doc))
