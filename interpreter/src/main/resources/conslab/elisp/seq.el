;; The library seq, for lists, vectors and strings alike.

(defun seqp (object)
  "True if OBJECT is a sequence."
  (sequencep object))

(defun seq-length (sequence)
  "The number of elements of SEQUENCE."
  (length sequence))

(defun seq-elt (sequence n)
  "Element N of SEQUENCE."
  (elt sequence n))

(defun seq-first (sequence)
  "The first element of SEQUENCE."
  (elt sequence 0))

(defun seq-rest (sequence)
  "SEQUENCE without its first element."
  (seq-drop sequence 1))

(defun seq-empty-p (sequence)
  "True if SEQUENCE has no elements."
  (if (listp sequence) (null sequence) (length= sequence 0)))

(defun seq-copy (sequence)
  "A copy of SEQUENCE."
  (copy-sequence sequence))

(defun seq-reverse (sequence)
  "SEQUENCE backwards."
  (reverse sequence))

(defun seq-into (sequence type)
  "SEQUENCE as a `list', `vector' or `string'."
  (cl-concatenate type sequence))

(defun seq-concatenate (type &rest sequences)
  "The elements of SEQUENCES as one of TYPE."
  (apply #'cl-concatenate type sequences))

(defun seq-subseq (sequence start &optional end)
  "The part of SEQUENCE from START up to END."
  (cl-subseq sequence start end))

(defun seq-take (sequence n)
  "The first N elements of SEQUENCE, or all if there are fewer."
  (if (listp sequence)
      (cl-loop repeat n for element in sequence collect element)
    (substring sequence 0 (max 0 (min n (length sequence))))))

(defun seq-drop (sequence n)
  "SEQUENCE without its first N elements."
  (if (listp sequence)
      (nthcdr n sequence)
    (substring sequence (max 0 (min n (length sequence))))))

(defun seq-take-while (predicate sequence)
  "The start of SEQUENCE for which PREDICATE is true."
  (seq-take sequence (or (cl-position-if-not predicate sequence) (length sequence))))

(defun seq-drop-while (predicate sequence)
  "SEQUENCE from the first element for which PREDICATE is false."
  (seq-drop sequence (length (seq-take-while predicate sequence))))

(defun seq-do (function sequence)
  "Calls FUNCTION on each element, and returns SEQUENCE."
  (mapc function sequence))

(defun seq-each (function sequence)
  "Like `seq-do'."
  (mapc function sequence))

(defun seq-do-indexed (function sequence)
  "Calls FUNCTION on each element and its index."
  (seq-map-indexed function sequence)
  nil)

(defmacro seq-doseq ((var sequence) &rest body)
  "Evaluates BODY with VAR bound to each element."
  `(mapc (lambda (,var) ,@body) ,sequence))

(defmacro seq-let (variables sequence &rest body)
  "Evaluates BODY with VARIABLES bound to the elements of SEQUENCE."
  (let ((rest (make-symbol "rest")) (names (append variables nil)) (inner nil))
    `(let* ((,rest (append ,sequence nil))
            ,@(cl-loop while names
                       for name = (pop names)
                       collect (cond ((eq name '&rest) (list (pop names) rest))
                                     ((symbolp name) `(,name (pop ,rest)))
                                     (t (push (list name (make-symbol "part")) inner)
                                        `(,(cadar inner) (pop ,rest))))))
       ,(cl-reduce (lambda (form part) `(seq-let ,@part ,form))
                   inner
                   :initial-value
                   `(progn ,@body)))))

(defun seq-map (function sequence)
  "A list of the results of FUNCTION on each element."
  (mapcar function sequence))

(defun seq-map-indexed (function sequence)
  "A list of the results of FUNCTION on each element and its index."
  (let ((index -1))
    (mapcar (lambda (element) (funcall function element (cl-incf index))) sequence)))

(defun seq-mapn (function &rest sequences)
  "Like `cl-mapcar'."
  (apply #'cl-mapcar function sequences))

(defun seq-mapcat (function sequence &optional type)
  "The results of FUNCTION on each element, joined into one sequence."
  (apply #'cl-concatenate (or type 'list) (mapcar function sequence)))

(defun seq-filter (predicate sequence)
  "A list of the elements for which PREDICATE is true."
  (cl-delete-if-not predicate (append sequence nil)))

(defun seq-remove (predicate sequence)
  "A list of the elements for which PREDICATE is false."
  (cl-delete-if predicate (append sequence nil)))

(defun seq-reduce (function sequence initial)
  "Combines INITIAL with each element in turn by FUNCTION."
  (cl-reduce function sequence :initial-value initial))

(defun seq-some (predicate sequence)
  "The first result of PREDICATE on an element that is not nil."
  (cl-some predicate sequence))

(defun seq-every-p (predicate sequence)
  "True if PREDICATE is true of every element."
  (cl-every predicate sequence))

(defun seq-count (predicate sequence)
  "The number of elements for which PREDICATE is true."
  (cl-count-if predicate sequence))

(defun seq-find (predicate sequence &optional default)
  "The first element for which PREDICATE is true, or DEFAULT."
  (let ((index (cl-position-if predicate sequence)))
    (if index (elt sequence index) default)))

(defun seq-position (sequence item &optional test)
  "The index of the first element `equal' to ITEM, or that passes TEST."
  (cl-position-if (lambda (element) (funcall (or test #'equal) element item)) sequence))

(defun seq-contains-p (sequence item &optional test)
  "True if an element is `equal' to ITEM, or passes TEST."
  (and (seq-position sequence item test) t))

(defun seq-min (sequence)
  "The least element of SEQUENCE."
  (apply #'min (append sequence nil)))

(defun seq-max (sequence)
  "The greatest element of SEQUENCE."
  (apply #'max (append sequence nil)))

(defun seq-random-elt (sequence)
  "An element of SEQUENCE, chosen at random."
  (elt sequence (random (length sequence))))

(defun seq-sort (predicate sequence)
  "A sorted copy of SEQUENCE."
  (cl-sort (copy-sequence sequence) predicate))

(defun seq-sort-by (key predicate sequence)
  "A copy of SEQUENCE sorted by the KEY of each element."
  (cl-sort (copy-sequence sequence) predicate :key key))

(defun seq-uniq (sequence &optional test)
  "A list of the elements, each only the first time."
  (cl-delete-duplicates (append sequence nil) :test (or test #'equal) :from-end t))

(defun seq-union (a b &optional test)
  "A list of the elements that are in A or B."
  (seq-uniq (append a b nil) test))

(defun seq-intersection (a b &optional test)
  "A list of the elements of A that are in B."
  (seq-filter (lambda (element) (seq-position b element test)) a))

(defun seq-difference (a b &optional test)
  "A list of the elements of A that are not in B."
  (seq-remove (lambda (element) (seq-position b element test)) a))

(defun seq-set-equal-p (a b &optional test)
  "True if A and B have the same elements, in any order."
  (not (or (seq-difference a b test) (seq-difference b a test))))

(defun seq-partition (sequence n)
  "A list of the parts of SEQUENCE, N elements each."
  (cl-loop for rest = sequence then (seq-drop rest n)
           until (or (< n 1) (seq-empty-p rest))
           collect (seq-take rest n)))

(defun seq-group-by (function sequence)
  "An alist from each result of FUNCTION to the elements that gave it."
  (let (groups)
    (dolist (element (nreverse (append sequence nil)) groups)
      (push element (alist-get (funcall function element) groups nil nil #'equal)))))

(defun seq-contains (sequence item &optional test)
  "The first element `equal' to ITEM, or that passes TEST."
  (seq-find (lambda (element) (funcall (or test #'equal) item element)) sequence))

(defun seq-into-sequence (sequence)
  "SEQUENCE itself."
  sequence)

(defmacro seq-setq (variables sequence)
  "Like `seq-let', but sets VARIABLES that exist."
  `(cl-multiple-value-setq ,variables (append ,sequence nil)))
