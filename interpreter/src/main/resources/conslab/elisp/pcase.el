;; Pattern matching. A pattern becomes one test, which assigns its variables on the way.

(defun pcase--variables (pattern)
  "The variables that PATTERN binds."
  (cond ((symbolp pattern)
         (unless (or (booleanp pattern) (eq pattern '_) (keywordp pattern))
           (list pattern)))
        ((atom pattern) nil)
        ((pcase--expanded pattern) (pcase--variables (pcase--expanded pattern)))
        (t (delete-dups (mapcan #'pcase--variables
                                (cl-case (car pattern)
                                  ((and or seq) (cdr pattern))
                                  (app (cddr pattern))
                                  (let (list (cadr pattern)))))))))

(defun pcase--unquoted (template)
  "The pattern, without backquotes, for what stands inside a backquote."
  (cond ((eq (car-safe template) '\,) (cadr template))
        ((consp template)
         `(and (pred consp)
               (app car ,(pcase--unquoted (car template)))
               (app cdr ,(pcase--unquoted (cdr template)))))
        ((vectorp template)
         `(and (pred vectorp) (app string-to-list ,(pcase--unquoted (append template nil)))))
        (t `',template)))

(defun pcase--call (function value)
  "The form that applies the function of a `pred' or `app' to VALUE."
  (cond ((symbolp function) (list function value))
        ((eq (car function) 'not) `(not ,(pcase--call (cadr function) value)))
        ((memq (car function) '(lambda function)) `(funcall ,function ,value))
        (t `(,@function ,value))))

(defun pcase--test (pattern value bound)
  "A form that is true if the variable VALUE matches PATTERN. BOUND are the variables with values."
  (cl-flet ((test-of (form pattern)
              (let ((part (make-symbol "part")))
                `(let ((,part ,form)) ,(pcase--test pattern part bound)))))
    (cond ((memq pattern '(_ t)) t)
          ((memq pattern bound) `(eq ,pattern ,value))
          ((pcase--variables (and (symbolp pattern) pattern)) `(progn (setq ,pattern ,value) t))
          ((atom pattern) `(equal ,value ,pattern))
          ((pcase--expanded pattern) (pcase--test (pcase--expanded pattern) value bound))
          (t (cl-case (car pattern)
               ((quote) `(equal ,value ,pattern))
               (pred (pcase--call (cadr pattern) value))
               (guard (cadr pattern))
               (cl-type `(cl-typep ,value ',(cadr pattern)))
               (app (test-of (pcase--call (cadr pattern) value) (caddr pattern)))
               (let (test-of (caddr pattern) (cadr pattern)))
               (seq
                `(and (sequencep ,value)
                      ,@(cl-loop for part in (cdr pattern)
                                 for index from 0
                                 collect (test-of `(nth ,index (append ,value nil)) part))))
               (or `(or ,@(mapcar (lambda (part) (pcase--test part value bound)) (cdr pattern))))
               (and
                `(and ,@(mapcar (lambda (part)
                                  (prog1 (pcase--test part value bound)
                                    (setq bound (append (pcase--variables part) bound))))
                                (cdr pattern))))
               (t (error "Unknown %s pattern: %S" (car pattern) pattern)))))))

(defmacro pcase (expression &rest clauses)
  "Evaluates the body of the first clause (pattern body...) that the value of EXPRESSION matches."
  (let ((value (make-symbol "value")) (done (make-symbol "pcase")))
    `(cl-block ,done
       (let ((,value ,expression))
         ,@(mapcar (lambda (clause)
                     `(let ,(pcase--variables (car clause))
                        (when ,(pcase--test (car clause) value nil)
                          (cl-return-from ,done (progn ,@(cdr clause))))))
                   clauses)))))

(defmacro pcase-exhaustive (expression &rest clauses)
  "Like `pcase', but signals an error if no clause matches."
  (let ((value (make-symbol "value")))
    `(pcase ,expression
       ,@clauses
       (,value (error "No clause matching `%S'" ,value)))))

(defun pcase--lenient (pattern)
  "PATTERN without its tests, so that it only takes a value apart."
  (cond ((atom pattern) pattern)
        ((pcase--expanded pattern) (pcase--lenient (pcase--expanded pattern)))
        (t (cl-case (car pattern)
             ((pred quote guard) '_)
             (and (cons 'and (mapcar #'pcase--lenient (cdr pattern))))
             (app
              (list 'app
                    (cl-case (cadr pattern)
                      (car 'car-safe)
                      (cdr 'cdr-safe)
                      (t (cadr pattern)))
                    (pcase--lenient (caddr pattern))))
             (t pattern)))))

(defmacro pcase-let* (bindings &rest body)
  "Like `let*', with patterns in place of variables."
  (if bindings
      `(pcase ,(cadar bindings)
         (,(pcase--lenient (caar bindings)) (pcase-let* ,(cdr bindings) ,@body)))
    `(progn ,@body)))

(defmacro pcase-let (bindings &rest body)
  "Like `let', with patterns in place of variables."
  (let ((values (mapcar (lambda (binding) (list (make-symbol "value") (cadr binding))) bindings)))
    `(let ,values
       (pcase-let* ,(cl-mapcar (lambda (binding value) (list (car binding) (car value))) bindings values)
         ,@body))))

(defmacro pcase-dolist ((pattern list) &rest body)
  "Like `dolist', with a pattern in place of the variable."
  (let ((element (make-symbol "element")))
    `(dolist (,element ,list) (pcase-let* ((,pattern ,element)) ,@body))))

(defmacro pcase-lambda (patterns &rest body)
  "Like `lambda', with patterns in place of parameters."
  (let ((parameters (mapcar (lambda (_) (make-symbol "argument")) patterns)))
    `(lambda ,parameters
       (pcase-let* ,(cl-mapcar #'list patterns parameters) ,@body))))

(defun pcase--expanded (pattern)
  "What PATTERN stands for, if it is a backquote or another kind of macro; otherwise nil."
  (let ((expander (and (symbolp (car pattern)) (get (car pattern) 'pcase-macroexpander))))
    (cond (expander (apply expander (cdr pattern)))
          ((eq (car pattern) '\`) (pcase--unquoted (cadr pattern)))
          ((eq (car pattern) 'rx) `(and (pred stringp) (pred (string-match ,pattern))))
          ((eq (car pattern) 'cl-struct)
           `(and (cl-type ,(cadr pattern))
                 ,@(mapcar (lambda (field)
                             `(app (cl-struct-slot-value ',(cadr pattern) ',(car field)) ,(car (last field))))
                           (mapcar #'ensure-list (cddr pattern))))))))

(defmacro pcase-defmacro (name arglist &rest body)
  "Defines the pattern (NAME ...), for which BODY computes another."
  (let ((expander (intern (format "%s--pcase-macroexpander" name))))
    `(put ',name 'pcase-macroexpander (defun ,expander ,arglist ,@body))))

(defmacro pcase-setq (pattern value &rest more)
  "Like `setq', with patterns in place of variables."
  (let ((whole (make-symbol "value")))
    `(let ((,whole ,value))
       ,(pcase--test (pcase--lenient pattern) whole nil)
       ,(if more `(pcase-setq ,@more) whole))))
