;; Strings, printing, matches and buffers.
(defun string (&rest characters) "A string of CHARACTERS." (concat characters))
(defun char-to-string (character) "A string of one CHARACTER." (string character))
(defun string-to-char (string) "The first character of STRING, or 0." (if (string-empty-p string) 0 (aref string 0)))
(defun string-to-list (string) "A list of the characters of STRING." (append string nil))
(defun string-to-vector (string) "A vector of the characters of STRING." (vconcat string))
(defun int-to-string (number) "Like `number-to-string'." (number-to-string number))
(defun substring-no-properties (string &optional from to) "Like `substring'." (substring string from to))
(defun string-equal (a b) "Like `string='." (string= a b))
(defun string-lessp (a b) "Like `string<'." (string< a b))
(defun string> (a b) "True if A comes after B in the order of character codes." (string< b a))
(defun string-greaterp (a b) "Like `string>'." (string< b a))
(defun char-equal (a b) "True if two characters are the same; `case-fold-search' says whether case counts."
  (if case-fold-search (= (downcase a) (downcase b)) (= a b)))
(defun capitalize (object) "A string with each word begun in upper case and continued in lower." (upcase-initials (downcase object)))
(defun string-empty-p (string) "True if STRING has no characters." (string= string ""))
(defun string-blank-p (string) "Not nil if STRING has only white space." (string-match-p "\\`[ \t\n\r]*\\'" string))
(defun string-prefix-p (prefix string &optional ignore-case) "True if STRING begins with PREFIX."
  (let ((start (seq-take string (length prefix))))
    (if ignore-case (string= (downcase start) (downcase prefix)) (string= start prefix))))
(defun string-suffix-p (suffix string &optional ignore-case) "True if STRING ends with SUFFIX."
  (string-prefix-p (reverse suffix) (reverse string) ignore-case))
(defun string-remove-prefix (prefix string) "STRING without PREFIX, if it has it."
  (substring string (if (string-prefix-p prefix string) (length prefix) 0)))
(defun string-remove-suffix (suffix string) "STRING without SUFFIX, if it has it."
  (substring string 0 (- (length string) (if (string-suffix-p suffix string) (length suffix) 0))))
(defun string-trim-left (string &optional regexp) "STRING without the white space, or REGEXP, at its start."
  (save-match-data
    (substring string (and (string-match (concat "\\`\\(?:" (or regexp "[ \t\n\r]+") "\\)") string) (match-end 0)))))
(defun string-trim-right (string &optional regexp) "STRING without the white space, or REGEXP, at its end."
  (substring string 0 (string-match-p (concat "\\(?:" (or regexp "[ \t\n\r]+") "\\)\\'") string)))
(defun string-trim (string &optional left right) "STRING without the white space at its ends."
  (string-trim-right (string-trim-left string left) right))
(defun string-pad (string length &optional padding at-start) "STRING filled out to LENGTH with spaces or PADDING."
  (let ((fill (make-string (max 0 (- length (length string))) (or padding ?\s))))
    (if at-start (concat fill string) (concat string fill))))
(defun mapconcat (function sequence separator) "The results of FUNCTION on each element, joined with SEPARATOR between."
  (apply #'concat (cdr (mapcan (lambda (element) (list separator (funcall function element))) sequence))))
(defun string-join (strings &optional separator) "STRINGS joined, with SEPARATOR between." (mapconcat #'identity strings separator))
(defun string-replace (from to string) "STRING with each FROM replaced by TO."
  (let ((case-fold-search nil)) (replace-regexp-in-string (regexp-quote from) to string t t)))
(defun split-string (string &optional separators omit-empty trim) "The parts of STRING between matches of SEPARATORS, by default white space."
  (let ((pattern (or separators "[ \f\t\n\r\v]+")) (start 0) (from 0) parts)
    (while (and (< start (length string)) (string-match pattern string (min from (length string))))
      (push (substring string start (match-beginning 0)) parts)
      (setq start (match-end 0) from (if (= start (match-beginning 0)) (1+ start) start)))
    (setq parts (nreverse (cons (substring string start) parts)))
    (when trim (setq parts (mapcar (lambda (part) (string-trim part trim trim)) parts)))
    (if (or omit-empty (null separators)) (delete "" parts) parts)))
(defun string-lines (string &optional omit-empty) "The lines of STRING." (split-string string "\n" omit-empty))
(defun prin1 (object &optional destination) "Prints OBJECT so that it can be read back." (princ (prin1-to-string object) destination) object)
(defun print (object &optional destination) "Like `prin1', on a line of its own after an empty one."
  (princ (format "\n%S\n" object) destination) object)
(defun terpri (&optional destination) "Prints a newline." (princ "\n" destination) t)
(defun read (source) "The first form in the string SOURCE, or the one after point in a buffer."
  (if (bufferp source)
      (with-current-buffer source
        (let ((found (read-from-string (buffer-substring (point) (point-max))))) (forward-char (cdr found)) (car found)))
    (car (read-from-string source))))
(defmacro with-output-to-string (&rest body) "What BODY prints, as a string."
  `(let ((standard-output (generate-new-buffer " *string-output*"))) ,@body (with-current-buffer standard-output (buffer-string))))
(defmacro save-match-data (&rest body) "Evaluates BODY, and then makes the last match what it was."
  (let ((saved (make-symbol "saved"))) `(let ((,saved (match-data))) (unwind-protect (progn ,@body) (set-match-data ,saved)))))
(defun string-match-p (regexp string &optional start) "Like `string-match', but leaves the last match as it was."
  (save-match-data (string-match regexp string start)))
(defun match-beginning (group) "Where GROUP of the last match began; 0 is the whole." (nth (* 2 group) (match-data)))
(defun match-end (group) "Where GROUP of the last match ended; 0 is the whole." (nth (1+ (* 2 group)) (match-data)))
(defun match-string (group &optional string) "The text of GROUP of the last match, in STRING or the buffer."
  (when-let ((start (match-beginning group)))
    (if string (substring string start (match-end group)) (buffer-substring start (match-end group)))))
(defun match-string-no-properties (group &optional string) "Like `match-string'." (match-string group string))
(defun regexp-opt (strings &optional paren) "A regular expression that matches any of STRINGS."
  (let ((choice (mapconcat #'regexp-quote (seq-sort-by #'length #'> strings) "\\|")))
    (format (pcase paren ('nil "\\(?:%s\\)") ('words "\\<\\(%s\\)\\>") ('symbols "\\_<\\(%s\\)\\_>") (_ "\\(%s\\)")) choice)))
(defun match-substitute-replacement (replacement &optional fixed-case literal string group) "The text that `replace-match' would put in."
  (let ((old (match-string (or group 0) string)) (pieces nil) (rest (append replacement nil)))
    (while rest
      (let ((next (pop rest)))
        (push (if (or literal (/= next ?\\))
                  (string next)
                (pcase (pop rest)
                  (?& old)
                  (?\\ "\\")
                  ((and digit (guard (and digit (<= ?0 digit ?9)))) (match-string (- digit ?0) string))
                  (_ (error "Invalid use of `\\' in replacement text"))))
              pieces)))
    (let ((new (apply #'concat (nreverse pieces))))
      (cond ((or fixed-case (equal old (downcase old))) new)
            ((equal old (upcase old)) (upcase new))
            ((equal old (upcase-initials old)) (upcase-initials new))
            (t new)))))
(defun replace-match (replacement &optional fixed-case literal string group) "Replaces the last match in the buffer, or returns STRING with it replaced."
  (let ((new (match-substitute-replacement replacement fixed-case literal string group))
        (start (match-beginning (or group 0))) (end (match-end (or group 0))))
    (if string
        (concat (substring string 0 start) new (substring string end))
      (delete-region start end) (goto-char start) (insert new))))
(defun replace-regexp-in-string (regexp replacement string &optional fixed-case literal group start)
  "STRING with each match of REGEXP replaced by REPLACEMENT, a string or a function of the match."
  (let ((copied (or start 0)) (from (or start 0)) pieces)
    (save-match-data
      (while (and (< from (length string)) (string-match regexp string from))
        (let* ((offset (match-beginning 0)) (end (match-end 0)) (matched (substring string offset end)))
          (push (substring string copied offset) pieces)
          (set-match-data (mapcar (lambda (position) (and position (- position offset))) (match-data)))
          (push (replace-match (if (stringp replacement) replacement (save-match-data (funcall replacement matched)))
                               fixed-case literal matched group)
                pieces)
          (setq copied end from (max end (1+ offset))))))
    (apply #'concat (nreverse (cons (substring string copied) pieces)))))
(defmacro save-current-buffer (&rest body) "Evaluates BODY, and then makes the same buffer current again."
  (let ((saved (make-symbol "saved"))) `(let ((,saved (current-buffer))) (unwind-protect (progn ,@body) (set-buffer ,saved)))))
(defmacro with-current-buffer (buffer &rest body) "Evaluates BODY with BUFFER current." `(save-current-buffer (set-buffer ,buffer) ,@body))
(defmacro with-temp-buffer (&rest body) "Evaluates BODY in a new, empty buffer." `(with-current-buffer (generate-new-buffer " *temp*") ,@body))
(defmacro save-excursion (&rest body) "Evaluates BODY, and then returns to the same buffer and position."
  (let ((buffer (make-symbol "buffer")) (position (make-symbol "position")))
    `(let ((,buffer (current-buffer)) (,position (point)))
       (unwind-protect (progn ,@body) (set-buffer ,buffer) (goto-char ,position)))))
(defun point-min () "The position of the first character, which is 1." 1)
(defun buffer-size () "The number of characters in the buffer." (1- (point-max)))
(defun buffer-string () "The text of the buffer." (buffer-substring 1 (point-max)))
(defun buffer-substring-no-properties (start end) "Like `buffer-substring'." (buffer-substring start end))
(defun erase-buffer () "Deletes all the text of the buffer." (delete-region 1 (point-max)))
(defun delete-char (n) "Deletes N characters after point, or before it if N is negative." (delete-region (point) (+ (point) n)))
(defun newline (&optional n) "Inserts a newline, or N." (insert (make-string (or n 1) ?\n)))
(defun char-after (&optional position) "The character after point or POSITION, or nil."
  (let ((at (or position (point)))) (and (<= 1 at (buffer-size)) (aref (buffer-substring at (1+ at)) 0))))
(defun char-before (&optional position) "The character before point or POSITION, or nil." (char-after (1- (or position (point)))))
(defun bobp () "True if point is at the start of the buffer." (= (point) 1))
(defun eobp () "True if point is at the end of the buffer." (= (point) (point-max)))
(defun bolp () "True if point is at the start of a line." (or (bobp) (eq (char-before) ?\n)))
(defun eolp () "True if point is at the end of a line." (or (eobp) (eq (char-after) ?\n)))
(defun forward-char (&optional n) "Moves point forward one character, or N."
  (let ((target (+ (point) (or n 1))))
    (goto-char target)
    (unless (= (point) target) (signal (if (< target 1) 'beginning-of-buffer 'end-of-buffer) nil))))
(defun backward-char (&optional n) "Moves point back one character, or N." (forward-char (- (or n 1))))
(defun beginning-of-line () "Moves point to the start of its line." (while (not (bolp)) (backward-char)))
(defun end-of-line () "Moves point to the end of its line." (while (not (eolp)) (forward-char)))
(defun line-beginning-position () "The position of the start of the line." (save-excursion (beginning-of-line) (point)))
(defun line-end-position () "The position of the end of the line." (save-excursion (end-of-line) (point)))
(defun line-number-at-pos (&optional position) "The number of the line at point or POSITION." (1+ (cl-count ?\n (buffer-substring 1 (or position (point))))))
(defun count-lines (start end) "The number of lines between two positions, a partial last one included."
  (let ((text (buffer-substring start end))) (+ (cl-count ?\n text) (if (or (equal text "") (string-suffix-p "\n" text)) 0 1))))
(defun forward-line (&optional n) "Moves to the start of the next line, or of the one N away; returns how many lines were lacking."
  (let ((left (or n 1)))
    (when (<= left 0) (beginning-of-line))
    (while (and (< left 0) (not (bobp))) (backward-char) (beginning-of-line) (cl-incf left))
    (while (and (> left 0) (not (eobp))) (end-of-line) (unless (eobp) (forward-char)) (cl-decf left))
    left))
(defun skip-chars-forward (characters) "Moves point past CHARACTERS, written as in a regexp's brackets; returns how far."
  (save-match-data (looking-at (concat "[" characters "]*")) (- (goto-char (match-end 0)) (match-beginning 0))))
(defun looking-at-p (regexp) "Like `looking-at', but leaves the last match as it was." (save-match-data (looking-at regexp)))
(defun re-search-forward (regexp &optional bound noerror count) "Moves point to the end of the next match of REGEXP, and returns it."
  (let* ((forward (>= (or count 1) 0)) (limit (or bound (if forward (point-max) 1))) (origin (point)))
    (cond ((cl-loop repeat (abs (or count 1))
                    always (and (%el-search regexp limit forward) (goto-char (if forward (match-end 0) (match-beginning 0)))))
           (point))
          (t (goto-char (if (booleanp noerror) origin limit))
             (unless noerror (signal 'search-failed (list regexp)))))))
(defun re-search-backward (regexp &optional bound noerror count) "Moves point to the start of the previous match of REGEXP, and returns it."
  (re-search-forward regexp bound noerror (- (or count 1))))
(defun search-forward (string &optional bound noerror count) "Moves point to the end of the next STRING, and returns it."
  (re-search-forward (regexp-quote string) bound noerror count))
(defun search-backward (string &optional bound noerror count) "Moves point to the start of the previous STRING, and returns it."
  (re-search-backward (regexp-quote string) bound noerror count))
