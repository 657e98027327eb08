;; Expanding macros, and helpers for writing them.

(defun %el-shown-expansion (form)
  "What Emacs expands FORM to, where this kernel's own expansion differs; otherwise nil."
  (seq-let (name first second) form
    (let ((count (length (cdr form))) (simple (symbolp first)))
      (cl-case name
        (when (and (> count 0) `(if ,first (progn ,@(cddr form)))))
        (unless (and (> count 0) `(if ,first nil ,@(cddr form))))
        (pop (and (= count 1) simple `(car-safe (prog1 ,first (setq ,first (cdr ,first))))))
        ((incf cl-incf) (and (= count 1) simple `(setq ,first (1+ ,first))))
        ((decf cl-decf) (and (= count 1) simple `(setq ,first (1- ,first))))
        (defun (and (> count 1) `(defalias ',first #'(lambda ,@(cddr form)))))
        (defmacro
         (and (> count 1) `(defalias ',first (cons 'macro #'(lambda ,@(cddr form))))))
        (setf (and (= count 2) (%el-shown-store first (lambda (_) second))))
        (push
         (and (= count 2) (atom first) (%el-shown-store second (lambda (old) `(cons ,first ,old)))))))))

(defun %el-shown-store (place value)
  "The form that stores in a car or cdr what VALUE makes of the old contents, or nil."
  (when-let ((setter (cdr (assq (car-safe place) '((car . setcar) (cdr . setcdr)))))
             (cell (make-symbol "v")))
    `(let* ((,cell ,(cadr place)))
       (,setter ,cell ,(funcall value (list (car place) cell))))))

(defun macroexpand-1 (form &optional environment)
  "FORM with its macro expanded once. ENVIRONMENT is an alist of macros that come first."
  (let ((local (and (consp form) (assq (car form) environment))))
    (cond (local (if (cdr local) (apply (cdr local) (cdr form)) form))
          ((and (%el-library-macro-p (car-safe form)) (%el-shown-expansion form)))
          (t (%el-expand-once form)))))

(defun macroexpand (form &optional environment)
  "FORM expanded until it is no macro call."
  (cl-loop repeat 10000
           for expansion = (macroexpand-1 form environment)
           when (eq expansion form) return form
           do (setq form expansion)
           finally (error "Macro expansion does not end: %S" (car form))))

(defun macroexpand-all (form &optional environment)
  "FORM with the macros expanded at every level."
  (cl-labels ((all (forms) (mapcar (lambda (part) (macroexpand-all part environment)) forms))
              (but-first (parts) (if (consp parts) (cons (car parts) (all (cdr parts))) parts)))
    (setq form (macroexpand form environment))
    (cond ((or (atom form) (not (proper-list-p form)) (memq (car form) '(quote declare))) form)
          ((string= (if (symbolp (car form)) (car form) "") "function")
           (if (eq (car-safe (cadr form)) 'lambda)
               (list (car form) (cons 'lambda (but-first (cdadr form))))
             form))
          (t (cl-case (car form)
               ((let let*) `(,(car form) ,(mapcar #'but-first (cadr form)) ,@(all (cddr form))))
               (cond (cons 'cond (mapcar #'all (cdr form))))
               (condition-case
                `(condition-case
                  ,@(all (list (cadr form) (caddr form)))
                  ,@(mapcar #'but-first (cdddr form))))
               (t (but-first form)))))))

(defun macroexp-progn (forms)
  "One form that evaluates FORMS."
  (if (cdr forms) (cons 'progn forms) (car forms)))

(defun macroexp-const-p (form)
  "True if FORM always has the same value."
  (cond ((consp form) (eq (car form) 'quote))
        ((symbolp form) (or (booleanp form) (keywordp form)))
        (t t)))

(defun macroexp-copyable-p (form)
  "True if FORM is a variable or a constant."
  (or (symbolp form) (macroexp-const-p form)))

(defun macroexp-quote (value)
  "A form whose value is VALUE."
  (if (and (atom value) (macroexp-const-p value))
      value
    (list 'quote value)))

(defun %el-once (test name form maker)
  "What MAKER makes of FORM, or of a variable bound to it unless it passes TEST."
  (if (funcall (or test #'macroexp-const-p) form)
      (funcall maker form)
    (let ((variable (make-symbol (symbol-name name))))
      `(let* ((,variable ,form)) ,(funcall maker variable)))))

(defmacro macroexp-let2 (test symbol form &rest body)
  "The form that BODY makes, with SYMBOL standing for FORM evaluated once."
  `(%el-once ',test ',symbol ,form (lambda (,symbol) ,@body)))

(defun macroexp-let* (bindings form)
  "FORM inside a `let*' of BINDINGS, if there are any."
  (if bindings `(let* ,bindings ,form) form))

(defun macroexp-unprogn (form)
  "The list of forms that FORM evaluates in turn."
  (if (eq (car-safe form) 'progn) (cdr form) (list form)))

(defmacro macroexp-let2* (test bindings &rest body)
  "Like `macroexp-let2', for each (symbol form) of BINDINGS."
  (if bindings
      `(macroexp-let2 ,test ,@(car bindings) (macroexp-let2* ,test ,(cdr bindings) ,@body))
    (macroexp-progn body)))
