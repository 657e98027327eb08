;; The functions of cl-lib on sequences, sets and trees that are built on others.

(defun cl-nunion (list1 list2 &rest keys)
  "Like `cl-union', but allowed to change the lists."
  (apply #'cl-union list1 list2 keys))

(defun cl-nintersection (list1 list2 &rest keys)
  "Like `cl-intersection', but allowed to change the lists."
  (apply #'cl-intersection list1 list2 keys))

(defun cl-nset-difference (list1 list2 &rest keys)
  "Like `cl-set-difference', but allowed to change LIST1."
  (apply #'cl-set-difference list1 list2 keys))

(defun cl-nset-exclusive-or (list1 list2 &rest keys)
  "Like `cl-set-exclusive-or', but allowed to change the lists."
  (apply #'cl-set-exclusive-or list1 list2 keys))

(defun cl-pairlis (keys values &optional alist)
  "ALIST with pairs of KEYS and VALUES in front."
  (nconc (cl-mapcar #'cons keys values) alist))

(defun cl-mapcar (function &rest sequences)
  "A list of the results of FUNCTION on an element of each sequence, until the shortest ends."
  (let ((rests (mapcar (lambda (sequence) (if (listp sequence) sequence (append sequence nil))) sequences)))
    (cl-loop while (and rests (not (memq nil rests)))
             collect (apply function (mapcar #'car rests))
             do (setq rests (mapcar #'cdr rests)))))

(defun cl-mapc (function &rest sequences)
  "Like `cl-mapcar', but returns the first sequence."
  (apply #'cl-mapcar function sequences)
  (car sequences))

(defun cl-mapcan (function &rest sequences)
  "Like `cl-mapcar', with the results joined by `nconc'."
  (apply #'nconc (apply #'cl-mapcar function sequences)))

(defun cl-map (type function &rest sequences)
  "Like `cl-mapcar', with the results in a sequence of TYPE, or dropped if it is nil."
  (let ((results (apply #'cl-mapcar function sequences)))
    (and type (cl-coerce results type))))

(defun cl-concatenate (type &rest sequences)
  "The elements of SEQUENCES as one `list', `vector' or `string'."
  (cl-case type
    (list (apply #'append (append sequences '(nil))))
    ((vector array) (apply #'vconcat sequences))
    (string (apply #'concat sequences))
    (t (error "Not a sequence type name: %S" type))))

(defun cl-merge (type a b predicate &rest keys)
  "One sorted sequence of TYPE from two sorted ones."
  (cl-coerce (apply #'cl-stable-sort (append a b nil) predicate keys) type))

(defun cl-member-if (predicate list &rest keywords)
  "The tail of LIST from the first element for which PREDICATE is true; see `cl-member'."
  (apply #'cl-member nil list :if predicate keywords))

(defun cl-member-if-not (predicate list &rest keywords)
  "The tail of LIST from the first element for which PREDICATE is false; see `cl-member'."
  (apply #'cl-member nil list :if-not predicate keywords))

(defun cl-assoc-if (predicate alist &rest keywords)
  "The first pair of ALIST with a car for which PREDICATE is true; see `cl-assoc'."
  (apply #'cl-assoc nil alist :if predicate keywords))

(defun cl-assoc-if-not (predicate alist &rest keywords)
  "The first pair of ALIST with a car for which PREDICATE is false; see `cl-assoc'."
  (apply #'cl-assoc nil alist :if-not predicate keywords))

(defun cl-rassoc-if (predicate alist &rest keywords)
  "The first pair of ALIST with a cdr for which PREDICATE is true; see `cl-rassoc'."
  (apply #'cl-rassoc nil alist :if predicate keywords))

(defun cl-rassoc-if-not (predicate alist &rest keywords)
  "The first pair of ALIST with a cdr for which PREDICATE is false; see `cl-rassoc'."
  (apply #'cl-rassoc nil alist :if-not predicate keywords))

(defun cl-find-if (predicate sequence &rest keywords)
  "The first element for which PREDICATE is true; see `cl-find'."
  (apply #'cl-find nil sequence :if predicate keywords))

(defun cl-find-if-not (predicate sequence &rest keywords)
  "The first element for which PREDICATE is false; see `cl-find'."
  (apply #'cl-find nil sequence :if-not predicate keywords))

(defun cl-position-if (predicate sequence &rest keywords)
  "The index of the first element for which PREDICATE is true; see `cl-position'."
  (apply #'cl-position nil sequence :if predicate keywords))

(defun cl-position-if-not (predicate sequence &rest keywords)
  "The index of the first element for which PREDICATE is false; see `cl-position'."
  (apply #'cl-position nil sequence :if-not predicate keywords))

(defun cl-count-if (predicate sequence &rest keywords)
  "The number of elements for which PREDICATE is true; see `cl-count'."
  (apply #'cl-count nil sequence :if predicate keywords))

(defun cl-count-if-not (predicate sequence &rest keywords)
  "The number of elements for which PREDICATE is false; see `cl-count'."
  (apply #'cl-count nil sequence :if-not predicate keywords))

(defun cl-remove-if (predicate sequence &rest keywords)
  "SEQUENCE without the elements for which PREDICATE is true; see `cl-remove'."
  (apply #'cl-remove nil sequence :if predicate keywords))

(defun cl-remove-if-not (predicate sequence &rest keywords)
  "SEQUENCE without the elements for which PREDICATE is false; see `cl-remove'."
  (apply #'cl-remove nil sequence :if-not predicate keywords))

(defun cl-delete-if (predicate sequence &rest keywords)
  "SEQUENCE, perhaps changed, without the elements for which PREDICATE is true; see `cl-delete'."
  (apply #'cl-delete nil sequence :if predicate keywords))

(defun cl-delete-if-not (predicate sequence &rest keywords)
  "SEQUENCE, perhaps changed, without the elements for which PREDICATE is false; see `cl-delete'."
  (apply #'cl-delete nil sequence :if-not predicate keywords))

(defun cl-substitute-if (new predicate sequence &rest keywords)
  "A copy of SEQUENCE with NEW for each element for which PREDICATE is true; see `cl-substitute'."
  (apply #'cl-substitute new nil sequence :if predicate keywords))

(defun cl-substitute-if-not (new predicate sequence &rest keywords)
  "A copy of SEQUENCE with NEW for each element for which PREDICATE is false; see `cl-substitute'."
  (apply #'cl-substitute new nil sequence :if-not predicate keywords))

(defun cl-nsubstitute-if (new predicate sequence &rest keywords)
  "SEQUENCE, changed to have NEW for each element for which PREDICATE is true; see `cl-nsubstitute'."
  (apply #'cl-nsubstitute new nil sequence :if predicate keywords))

(defun cl-nsubstitute-if-not (new predicate sequence &rest keywords)
  "SEQUENCE, changed to have NEW for each element for which PREDICATE is false; see `cl-nsubstitute'."
  (apply #'cl-nsubstitute new nil sequence :if-not predicate keywords))

(defun cl-copy-seq (sequence)
  "Like `copy-sequence'."
  (copy-sequence sequence))

(defun cl-subseq (sequence start &optional end)
  "The part of SEQUENCE from START up to END; negative positions count from the end."
  (if (listp sequence)
      (condition-case nil (append (substring (vconcat sequence) start end) nil)
        (args-out-of-range (error "Bad bounding indices: %s, %s" start end)))
    (substring sequence start end)))

(defun cl-replace (target source &key (start1 0) end1 (start2 0) end2)
  "Copies elements of SOURCE over those of TARGET, and returns TARGET."
  (let ((tail (and (listp target) (nthcdr start1 target))))
    (cl-loop for element in (nthcdr start2 (seq-take (append source nil) (or end2 (length source))))
             for index from start1 below (min (or end1 most-positive-fixnum) (length target))
             do (if tail (setcar tail element) (aset target index element))
             (pop tail))
    target))

(defun cl-fill (sequence item &key (start 0) end)
  "Stores ITEM in each element of SEQUENCE from START up to END."
  (cl-replace sequence (make-vector (length sequence) item) :start1 start :end1 end))

(defun cl-sort (sequence predicate &key key)
  "Sorts SEQUENCE, stably and destructively; use the result."
  (let ((ordered (if key
                     (lambda (a b) (funcall predicate (funcall key a) (funcall key b)))
                   predicate)))
    (if (listp sequence)
        (sort sequence ordered)
      (cl-replace sequence (sort (append sequence nil) ordered)))))

(defun cl-stable-sort (sequence predicate &key key)
  "Like `cl-sort'."
  (cl-sort sequence predicate :key key))
