;; The everyday parts of the library map, for alists, plists, hash tables and arrays alike.

(defun map-pairs (map)
  "An alist of the keys and values of MAP."
  (cond ((hash-table-p map) (%el-plist-pairs (%el-entries map)))
        ((arrayp map) (seq-map-indexed (lambda (value index) (cons index value)) map))
        ((consp (car map)) (copy-alist map))
        (t (%el-plist-pairs map))))

(defun %el-plist-pairs (plist)
  "An alist of the properties and values of PLIST."
  (cl-loop for (key value) on plist by #'cddr collect (cons key value)))

(defun map-elt (map key &optional default)
  "The value of KEY in MAP, or DEFAULT."
  (if (hash-table-p map)
      (gethash key map default)
    (alist-get key (map-pairs map) default nil #'equal)))

(defun map-nested-elt (map keys &optional default)
  "The value found by looking up each of KEYS in turn, or DEFAULT."
  (or (seq-reduce #'map-elt keys map) default))

(defun map-contains-key (map key)
  "True if MAP has KEY."
  (and (assoc key (map-pairs map)) t))

(defun map-keys (map)
  "A list of the keys of MAP."
  (mapcar #'car (map-pairs map)))

(defun map-values (map)
  "A list of the values of MAP."
  (mapcar #'cdr (map-pairs map)))

(defun map-length (map)
  "The number of keys of MAP."
  (length (map-pairs map)))

(defun map-apply (function map)
  "A list of the results of FUNCTION on each key and its value."
  (mapcar (lambda (pair) (funcall function (car pair) (cdr pair))) (map-pairs map)))

(defun map-do (function map)
  "Calls FUNCTION on each key and its value."
  (map-apply function map)
  nil)

(defun map-filter (predicate map)
  "An alist of the keys and values for which PREDICATE is true."
  (seq-filter (lambda (pair) (funcall predicate (car pair) (cdr pair))) (map-pairs map)))

(defun map-into (map type)
  "MAP as an `alist', `plist' or `hash-table'."
  (cl-case type
    ((list alist) (map-pairs map))
    (plist (apply #'nconc (map-apply #'list map)))
    (hash-table
     (let ((table (make-hash-table :test 'equal)))
       (map-do (lambda (key value) (puthash key value table)) map)
       table))
    (t (error "Not a map type name: %S" type))))
