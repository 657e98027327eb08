;; The parts of cl-lib that are not simply Common Lisp's.
(defun cl--in-set (element set keys) "The tail of SET from the element that matches ELEMENT under the keyword arguments KEYS."
  (apply #'cl-member (funcall (or (plist-get keys :key) #'identity) element) set keys))
(defun cl--longer-first (a b) "The two lists, with the longer one first." (if (< (length a) (length b)) (list b a) (list a b)))
(defun cl-union (list1 list2 &rest keys) "A list of the elements that are in either list. Takes :test, :test-not and :key."
  (seq-let (all others) (cl--longer-first list1 list2)
    (dolist (element (unless (equal list1 list2) others) all)
      (unless (cl--in-set element all keys) (push element all)))))
(defun cl-intersection (list1 list2 &rest keys) "A list of the elements that are in both lists. Takes :test, :test-not and :key."
  (if (equal list1 list2)
      list1
    (seq-let (longer shorter) (cl--longer-first list1 list2)
      (nreverse (seq-filter (lambda (element) (cl--in-set element longer keys)) shorter)))))
(defun cl-set-difference (list1 list2 &rest keys) "The elements of LIST1 that are not in LIST2. Takes :test, :test-not and :key."
  (if list2 (seq-remove (lambda (element) (cl--in-set element list2 keys)) list1) list1))
(defun cl-set-exclusive-or (list1 list2 &rest keys) "The elements that are in just one of the lists. Takes :test, :test-not and :key."
  (unless (equal list1 list2)
    (append (apply #'cl-set-difference list1 list2 keys) (apply #'cl-set-difference list2 list1 keys))))
(defun cl-subsetp (list1 list2 &rest keys) "True if every element of LIST1 is in LIST2. Takes :test, :test-not and :key."
  (or (equal list1 list2) (null (apply #'cl-set-difference list1 list2 keys))))
(defun cl-nunion (list1 list2 &rest keys) "Like `cl-union', but allowed to change the lists." (apply #'cl-union list1 list2 keys))
(defun cl-nintersection (list1 list2 &rest keys) "Like `cl-intersection', but allowed to change the lists." (apply #'cl-intersection list1 list2 keys))
(defun cl-nset-difference (list1 list2 &rest keys) "Like `cl-set-difference', but allowed to change LIST1." (apply #'cl-set-difference list1 list2 keys))
(defun cl-nset-exclusive-or (list1 list2 &rest keys) "Like `cl-set-exclusive-or', but allowed to change the lists." (apply #'cl-set-exclusive-or list1 list2 keys))
(defun cl-pairlis (keys values &optional alist) "ALIST with pairs of KEYS and VALUES in front." (nconc (cl-mapcar #'cons keys values) alist))
(defun cl-mapcar (function &rest sequences) "A list of the results of FUNCTION on an element of each sequence, until the shortest ends."
  (let ((rests (mapcar (lambda (sequence) (if (listp sequence) sequence (append sequence nil))) sequences)))
    (cl-loop while (and rests (not (memq nil rests))) collect (apply function (mapcar #'car rests)) do (setq rests (mapcar #'cdr rests)))))
(defun cl-mapc (function &rest sequences) "Like `cl-mapcar', but returns the first sequence." (apply #'cl-mapcar function sequences) (car sequences))
(defun cl-mapcan (function &rest sequences) "Like `cl-mapcar', with the results joined by `nconc'." (apply #'nconc (apply #'cl-mapcar function sequences)))
(defun cl-map (type function &rest sequences) "Like `cl-mapcar', with the results in a sequence of TYPE, or dropped if it is nil."
  (let ((results (apply #'cl-mapcar function sequences))) (and type (cl-coerce results type))))
(defun cl-concatenate (type &rest sequences) "The elements of SEQUENCES as one `list', `vector' or `string'."
  (cl-case type
    (list (apply #'append (append sequences '(nil))))
    ((vector array) (apply #'vconcat sequences))
    (string (apply #'concat sequences))
    (t (error "Not a sequence type name: %S" type))))
(defun cl-coerce (object type) "OBJECT converted to TYPE."
  (cond ((cl-typep object type) object)
        ((eq type 'float) (float object))
        ((eq type 'character) (aref (format "%s" object) 0))
        (t (cl-concatenate type object))))
(defun cl-subseq (sequence start &optional end) "The part of SEQUENCE from START up to END; negative positions count from the end."
  (if (listp sequence) (append (substring (vconcat sequence) start end) nil) (substring sequence start end)))
(defun cl-merge (type a b predicate &rest keys) "One sorted sequence of TYPE from two sorted ones."
  (cl-coerce (apply #'cl-stable-sort (append a b nil) predicate keys) type))
(defun cl-floor (x &optional y) "A list of the quotient, rounded down, and the remainder." (let ((q (floor x (or y 1)))) (list q (- x (* q (or y 1))))))
(defun cl-ceiling (x &optional y) "A list of the quotient, rounded up, and the remainder." (let ((q (ceiling x (or y 1)))) (list q (- x (* q (or y 1))))))
(defun cl-truncate (x &optional y) "A list of the quotient, rounded towards zero, and the remainder." (let ((q (truncate x (or y 1)))) (list q (- x (* q (or y 1))))))
(defun cl-round (x &optional y) "A list of the nearest quotient and the remainder." (let ((q (round x (or y 1)))) (list q (- x (* q (or y 1))))))
(defun cl-digit-char-p (character &optional radix) "The value of CHARACTER as a digit, or nil."
  (cl-position (downcase character) "0123456789abcdefghijklmnopqrstuvwxyz" :end (or radix 10)))
(defun cl-gensym (&optional prefix) "Like `gensym'." (gensym (or prefix "G")))
(defun cl-values (&rest values) "A list of VALUES, which is how Emacs Lisp returns several." values)
(defmacro cl-multiple-value-bind (variables form &rest body) "Evaluates BODY with VARIABLES bound to the elements of a list." `(seq-let ,variables ,form ,@body))
(defmacro cl-dolist (specification &rest body) "Like `dolist'; `cl-return' leaves it." `(dolist ,specification ,@body))
(defmacro cl-dotimes (specification &rest body) "Like `dotimes'; `cl-return' leaves it." `(dotimes ,specification ,@body))
(defmacro cl-flet* (definitions &rest body) "Like `cl-flet', but each function can call those before it."
  (if definitions `(cl-flet (,(car definitions)) (cl-flet* ,(cdr definitions) ,@body)) `(progn ,@body)))
(defmacro cl-letf* (bindings &rest body) "Like `cl-letf', one binding after another."
  (if bindings `(cl-letf (,(car bindings)) (cl-letf* ,(cdr bindings) ,@body)) `(progn ,@body)))
(defmacro cl-function (function) "Like `function'; every lambda here may have &key." `#',function)
(defmacro cl-callf (function place &rest arguments) "Stores in PLACE the result of FUNCTION on it and ARGUMENTS."
  (let ((reference (make-symbol "reference")))
    `(let ((,reference (gv-ref ,place))) (setf (gv-deref ,reference) (,function (gv-deref ,reference) ,@arguments)))))
(defmacro cl-assert (form &optional _show-arguments message &rest arguments) "Signals an error unless FORM is true."
  `(unless ,form ,(if message `(error ,message ,@arguments) `(signal 'cl-assertion-failed '(,form)))))
(defun cl-typep (object type) "True if OBJECT is of TYPE."
  (pcase type
    ('t t)
    ('nil nil)
    (`(or . ,types) (cl-some (lambda (each) (cl-typep object each)) types))
    (`(and . ,types) (cl-every (lambda (each) (cl-typep object each)) types))
    (`(not ,other) (not (cl-typep object other)))
    (`(,(or 'member 'eql) . ,objects) (and (memql object objects) t))
    (`(satisfies ,predicate) (funcall predicate object))
    (`(,name . ,bounds)
     (seq-let (low high) bounds
       (and (cl-typep object name) (or (not (numberp low)) (<= low object)) (or (not (numberp high)) (<= object high)))))
    (_ (let ((predicate (cl-find-if #'fboundp (list (intern (format "%sp" type)) (intern (format "%s-p" type))))))
         (funcall (cl-case type ((null atom) type) (real #'numberp) (t (or predicate (error "Unknown type %S" type)))) object)))))
(defmacro cl-check-type (form type &optional _description) "Signals an error unless the value of FORM is of TYPE."
  `(unless (cl-typep ,form ',type) (signal 'wrong-type-argument (list ',type ,form ',form))))
(defmacro cl-typecase (expression &rest clauses) "Evaluates the first clause (type body...) whose type the value has."
  (let ((value (make-symbol "value")))
    `(let ((,value ,expression))
       (cond ,@(mapcar (lambda (clause) `(,(or (eq (car clause) 'otherwise) `(cl-typep ,value ',(car clause))) (progn ,@(cdr clause)))) clauses)))))
(defmacro cl-etypecase (expression &rest clauses) "Like `cl-typecase', but signals an error if no clause matches."
  (let ((value (make-symbol "value")))
    `(let ((,value ,expression)) (cl-typecase ,value ,@clauses (t (error "cl-etypecase failed: %S, %S" ,value ',(mapcar #'car clauses)))))))
