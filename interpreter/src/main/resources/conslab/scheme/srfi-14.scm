;;; The most used of SRFI 14. A set of characters is its own predicate.

;; The set of the CHARS.
(define (char-set . chars) (list->char-set chars))
;; The set of the characters in LIST.
(define (list->char-set list) (lambda (char) (and (memv char list) #t)))
;; The set of the characters in STRING.
(define (string->char-set string) (list->char-set (string->list string)))
;; True if CHAR is in SET.
(define (char-set-contains? set char) (set char))
;; The characters that are not in SET.
(define (char-set-complement set) (negate set))
;; The characters that are in any of the SETS.
(define (char-set-union . sets) (lambda (char) (any (lambda (set) (set char)) sets)))
;; The letters.
(define-alias char-set:letter char-alphabetic?)
;; The digits.
(define-alias char-set:digit char-numeric?)
;; The white space.
(define-alias char-set:whitespace char-whitespace?)
;; The capital letters.
(define-alias char-set:upper-case char-upper-case?)
;; The small letters.
(define-alias char-set:lower-case char-lower-case?)
;; The letters and digits.
(define char-set:letter+digit (char-set-union char-set:letter char-set:digit))
;; The punctuation marks of ASCII.
(define char-set:punctuation (string->char-set "!\"#%&'()*,-./:;?@[\\]_{}"))
