;;; String procedures that call a procedure, and the most used of SRFI 13.
;;; A CRITERION is a character or a predicate.

;; A string of the characters that PROCEDURE returns for each character.
(define (string-map procedure string . strings)
  (list->string (apply map procedure (string->list string) (map string->list strings))))

;; Calls PROCEDURE on each character in order, for its effects.
(define (string-for-each procedure string . strings)
  (apply for-each procedure (string->list string) (map string->list strings)))

(define (%criterion criterion)
  (if (char? criterion) (lambda (char) (char=? char criterion)) criterion))

;; True if STRING has no characters.
(define (string-null? string) (= (string-length string) 0))

;; The STRINGS joined, with DELIMITER or else a space between them.
(define (string-join strings . delimiter-and-grammar)
  (let* ((between (if (null? delimiter-and-grammar) " " (car delimiter-and-grammar)))
         (parts (append-map (lambda (part) (list between part)) strings)))
    (string-concatenate (cond ((or (null? parts) (memq 'prefix delimiter-and-grammar)) parts)
                              ((memq 'suffix delimiter-and-grammar) (append (cdr parts) (list between)))
                              (else (cdr parts))))))

;; STRING with REPLACEMENT in place of its characters from START up to END.
(define (string-replace string replacement start end)
  (string-append (substring string 0 start) replacement (substring string end)))

;; The STRINGS joined.
(define (string-concatenate strings) (apply string-append strings))

;; The index of the first character that meets CRITERION, a character or predicate, or #f.
(define (string-index string criterion . range)
  (let ((wanted? (%criterion criterion))
        (end (if (> (length range) 1) (cadr range) (string-length string))))
    (let loop ((i (if (null? range) 0 (car range))))
      (and (< i end) (if (wanted? (string-ref string i)) i (loop (+ i 1)))))))

;; The index of the last character that meets CRITERION, or #f.
(define (string-rindex string criterion)
  (let ((index (string-index (string-reverse string) criterion)))
    (and index (- (string-length string) index 1))))

(define-alias string-index-right string-rindex)

;; The index from START on at which PART first occurs in STRING, or #f.
(define (string-search-forward part string start) (string-contains string part start))

;; The parts of STRING between the characters that meet CRITERION, empty ones included.
(define (string-split string criterion)
  (let loop ((start 0) (parts '()))
    (let* ((end (string-index string criterion start))
           (parts (cons (substring string start (or end (string-length string))) parts)))
      (if end (loop (+ end 1) parts) (reverse parts)))))

;; The words of STRING: the runs of characters that are in SET, or else are not white space.
(define (string-tokenize string . set)
  (remove string-null? (string-split string (if (null? set) char-whitespace? (negate (car set))))))

;; The index of the first character that does not meet CRITERION, or #f.
(define (string-skip string criterion . range) (apply string-index string (negate (%criterion criterion)) range))

;; Like string-contains, ignoring case.
(define (string-contains-ci string part) (string-contains (string-downcase string) (string-downcase part)))

;; How many characters A and B have in common at their start.
(define (string-prefix-length a b)
  (or (list-index (negate char=?) (string->list a) (string->list b)) (min (string-length a) (string-length b))))

;; A string of the CHARS in opposite order.
(define (reverse-list->string chars) (list->string (reverse chars)))

;; Like unfold, but makes a string.
(define (string-unfold stop? mapper next seed) (list->string (unfold stop? mapper next seed)))

;; The characters of STRING in opposite order.
(define (string-reverse string) (list->string (reverse (string->list string))))

;; True if STRING begins with PREFIX.
(define (string-prefix? prefix string)
  (and (<= (string-length prefix) (string-length string))
       (string=? prefix (string-take string (string-length prefix)))))

;; True if STRING ends with SUFFIX.
(define (string-suffix? suffix string)
  (and (<= (string-length suffix) (string-length string))
       (string=? suffix (string-take-right string (string-length suffix)))))

;; The first COUNT characters of STRING.
(define (string-take string count) (substring string 0 count))
;; STRING without its first COUNT characters.
(define (string-drop string count) (substring string count))
;; The last COUNT characters of STRING.
(define (string-take-right string count) (substring string (- (string-length string) count)))
;; STRING without its last COUNT characters.
(define (string-drop-right string count) (substring string 0 (- (string-length string) count)))
(define-alias string-head string-take)
(define-alias string-tail string-drop)

;; STRING padded or cut on the left, to have LENGTH characters.
(define (string-pad string length . char)
  (string-take-right (string-append (apply make-string length char) string) length))

(define-alias string-pad-left string-pad)

;; STRING padded or cut on the right, to have LENGTH characters.
(define (string-pad-right string length . char)
  (string-take (string-append string (apply make-string length char)) length))

;; STRING without the white space, or characters that meet CRITERION, at its start.
(define (string-trim string . criterion)
  (list->string (drop-while (if (null? criterion) char-whitespace? (%criterion (car criterion)))
                            (string->list string))))

;; Like string-trim, at the end.
(define (string-trim-right string . criterion)
  (string-reverse (apply string-trim (string-reverse string) criterion)))

;; Like string-trim, at both ends.
(define (string-trim-both string . criterion)
  (apply string-trim (apply string-trim-right string criterion) criterion))

;; How many characters of STRING meet CRITERION.
(define (string-count string criterion) (count (%criterion criterion) (string->list string)))

;; The characters of STRING that meet CRITERION.
(define (string-filter criterion string)
  (list->string (filter (%criterion criterion) (string->list string))))

;; The characters of STRING that do not meet CRITERION.
(define (string-delete criterion string)
  (list->string (remove (%criterion criterion) (string->list string))))

;; True if every character of STRING meets CRITERION.
(define (string-every criterion string) (every (%criterion criterion) (string->list string)))

;; True if some character of STRING meets CRITERION.
(define (string-any criterion string) (any (%criterion criterion) (string->list string)))

;; Like fold, over the characters of STRING.
(define (string-fold combine initial string) (fold combine initial (string->list string)))

;; Like fold-right, over the characters of STRING.
(define (string-fold-right combine initial string)
  (fold-right combine initial (string->list string)))

;; A string of the characters that PROCEDURE returns for each index below LENGTH.
(define (string-tabulate procedure length) (list->string (list-tabulate length procedure)))

;; STRING with the first letter of each word in upper case, and the others in lower.
(define (string-titlecase string)
  (string-map (lambda (char previous)
                (if (char-alphabetic? previous) (char-downcase char) (char-upcase char)))
              string
              (string-append " " string)))

(define-alias string-capitalize string-titlecase)
(define-alias string= string=?)
(define-alias string< string<?)
(define-alias string> string>?)

;; OBJECT as write prints it.
(define (object->string object) (format "~s" object))
