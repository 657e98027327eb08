;; Regular expressions written as lists. A translation is (text . tightness): 0 for a choice, 1 for a sequence,
;; and 2 for what a * can follow.

(defmacro rx (&rest forms)
  "The regular expression that matches FORMS one after another."
  (if (cl-intersection '(literal regexp regex) (flatten-tree forms))
      `(rx-to-string ,(%el-rx-builder (cons 'seq forms)) t)
    (rx-to-string (cons 'seq forms) t)))

(defun %el-rx-builder (form)
  "A form that builds the rx FORM, evaluating the operands of `literal' and `regexp'."
  (cond ((memq (car-safe form) '(literal regexp regex)) `(list ',(car form) ,(cadr form)))
        ((and (consp form) (proper-list-p form)) (cons 'list (mapcar #'%el-rx-builder form)))
        (t `',form)))

(defun rx-to-string (form &optional no-group)
  "The regular expression for the rx FORM, bracketed if need be unless NO-GROUP."
  (%el-rx-text (%el-rx form) (if no-group 0 2)))

(defun %el-rx-text (translation tightness)
  "The text of TRANSLATION, bracketed if it is looser than TIGHTNESS."
  (format (if (< (cdr translation) tightness) "\\(?:%s\\)" "%s") (car translation)))

(defun %el-rx-class (name)
  "The name in [: :] for the rx symbol NAME, or nil."
  (car (cl-find name
                '((digit numeric num) (alpha letter alphabetic) (alnum alphanumeric)
                  (space whitespace white) (upper upper-case) (lower lower-case) (punct punctuation)
                  (xdigit hex hex-digit) (word wordchar) (blank) (cntrl control) (graph graphic)
                  (print printing) (ascii) (nonascii))
                :test
                #'memq)))

(defun %el-rx-symbol (name)
  "The regular expression for the rx symbol NAME."
  (cl-case name
    ((bol line-start) "^")
    ((eol line-end) "$")
    ((bos bot string-start buffer-start) "\\`")
    ((eos eot string-end buffer-end) "\\'")
    ((bow word-start) "\\<")
    ((eow word-end) "\\>")
    (symbol-start "\\_<")
    (symbol-end "\\_>")
    (word-boundary "\\b")
    (not-word-boundary "\\B")
    (not-wordchar "\\W")
    ((nonl not-newline any) ".")
    ((anything anychar) "[^z-a]")
    (t (format "[[:%s:]]" (or (%el-rx-class name) (error "Unknown rx symbol `%s'" name))))))

(defun %el-rx-ranges (items)
  "The sorted, merged (from . to) ranges of the characters, strings and pairs in ITEMS."
  (let (ranges merged)
    (dolist (item items)
      (cond ((integerp item) (push (cons item item) ranges))
            ((consp item) (push (cons (car item) (cdr item)) ranges))
            ((stringp item)
             (let ((codes (append item nil)))
               (while codes
                 (let ((from (pop codes)))
                   (push (cons from (if (and (eq (car codes) ?-) (cdr codes)) (progn (pop codes) (pop codes)) from))
                         ranges)))))))
    (dolist (range (cl-sort ranges #'< :key #'car) (nreverse merged))
      (if (and merged
               (<= (car range) (1+ (cdar merged)))
               (not (memq (car range) '(?- ?\] ?^)))
               (not (memq (cdar merged) '(?- ?\] ?^))))
          (setcdr (car merged) (max (cdar merged) (cdr range)))
        (push range merged)))))

(defun %el-rx-set (items negated)
  "The regular expression for one character among ITEMS, or not among them."
  (let* ((pieces (mapcar (lambda (range)
                           (cl-case (- (cdr range) (car range))
                             (0 (string (car range)))
                             (1 (string (car range) (cdr range)))
                             (t (string (car range) ?- (cdr range)))))
                         (%el-rx-ranges items)))
         (classes (mapcar (lambda (name)
                            (format "[:%s:]" (or (%el-rx-class name) (error "Unknown rx class `%s'" name))))
                          (seq-filter #'symbolp items)))
         (inside (concat (car (member "]" pieces))
                         (string-join (seq-difference pieces '("]" "^" "-")))
                         (string-join classes)
                         (car (member "^" pieces))
                         (car (member "-" pieces)))))
    (cond (negated (concat "[^" inside "]"))
          ((length= inside 1) (regexp-quote inside))
          ((equal inside "^-") "[-^]")
          (t (concat "[" inside "]")))))

(defun %el-rx-not (form)
  "The regular expression for a character that the rx FORM does not match."
  (cond ((eq form 'word-boundary) "\\B")
        ((atom form) (%el-rx-set (list form) t))
        ((memq (car form) '(any in char)) (%el-rx-set (cdr form) t))
        ((eq (car form) 'syntax) (concat "\\S" (substring (car (%el-rx form)) 2)))
        (t (error "Illegal argument to rx `not': %S" form))))

(defun %el-rx-sequence (forms)
  "The translation of FORMS one after another."
  (if (length= forms 1)
      (%el-rx (car forms))
    (cons (mapconcat (lambda (form) (%el-rx-text (%el-rx form) 1)) forms "") 1)))

(defun %el-rx (form)
  "The translation of the rx FORM."
  (cl-flet ((repeated (forms suffix) (cons (concat (%el-rx-text (%el-rx-sequence forms) 2) suffix) 1)))
    (cond ((stringp form) (cons (regexp-quote form) (if (length= form 1) 2 1)))
          ((integerp form) (%el-rx (string form)))
          ((symbolp form) (cons (%el-rx-symbol form) 2))
          (t (seq-let (_ first second) form
               (cl-case (car form)
                 ((seq : and sequence) (%el-rx-sequence (cdr form)))
                 ((or |)
                  (cond ((null (cddr form)) (%el-rx first))
                        ((cl-every #'stringp (cdr form)) (cons (regexp-opt (cdr form)) 2))
                        (t (cons (mapconcat (lambda (part) (car (%el-rx part))) (cdr form) "\\|") 0))))
                 ((any in char) (cons (%el-rx-set (cdr form) nil) 2))
                 (not (cons (%el-rx-not first) 2))
                 ((* 0+ zero-or-more) (repeated (cdr form) "*"))
                 ((+ 1+ one-or-more) (repeated (cdr form) "+"))
                 ((32 \? opt optional zero-or-one) (repeated (cdr form) "?"))
                 ((*\? +\?) (repeated (cdr form) (symbol-name (car form))))
                 ((63 \?\?) (repeated (cdr form) "??"))
                 (= (repeated (cddr form) (format "\\{%d\\}" first)))
                 (>= (repeated (cddr form) (format "\\{%d,\\}" first)))
                 (** (repeated (cdddr form) (format "\\{%d,%d\\}" first second)))
                 (repeat (%el-rx (cons (if (cdddr form) '** '=) (cdr form))))
                 ((group submatch) (cons (format "\\(%s\\)" (car (%el-rx-sequence (cdr form)))) 2))
                 ((group-n submatch-n)
                  (cons (format "\\(?%d:%s\\)" first (car (%el-rx-sequence (cddr form)))) 2))
                 (backref (cons (format "\\%d" first) 2))
                 (syntax
                  (cons (concat "\\s"
                                (cl-case first
                                  (whitespace "-")
                                  (word "w")
                                  (symbol "_")
                                  (punctuation ".")
                                  (open-parenthesis "(")
                                  (close-parenthesis ")")
                                  (string-quote "\"")
                                  (t (error "Unknown rx syntax name `%s'" first))))
                        2))
                 (literal (%el-rx first))
                 ((regexp regex) (cons first 0))
                 (eval (%el-rx (eval first t)))
                 (t (error "Unknown rx form `%s'" (car form)))))))))
