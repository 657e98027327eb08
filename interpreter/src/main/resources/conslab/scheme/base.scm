;;; Equivalence, numbers and characters. Most of these are Common Lisp's under Scheme's names.

(define-alias eq? cl:eq)
(define-alias eqv? cl:eql)

(define-alias + cl:+)
(define-alias - cl:-)
(define-alias * cl:*)
(define-alias = cl:=)
(define-alias < cl:<)
(define-alias > cl:>)
(define-alias <= cl:<=)
(define-alias >= cl:>=)
(define-alias 1+ cl:1+)
(define-alias 1- cl:1-)
(define-alias -1+ cl:1-)
(define-alias abs cl:abs)
(define-alias number? cl:numberp)
(define-alias complex? cl:numberp)
(define-alias real? cl:realp)
;; True for a whole number that is exact.
(define-alias exact-integer? cl:integerp)
;; True for an exact integer or fraction.
(define-alias exact-rational? cl:rationalp)
(define-alias zero? cl:zerop)
(define-alias positive? cl:plusp)
(define-alias negative? cl:minusp)
(define-alias real-part cl:realpart)
(define-alias exact->inexact inexact)
(define-alias inexact->exact exact)
(define-alias truncate-quotient quotient)
(define-alias truncate-remainder remainder)
(define-alias floor-remainder modulo)
(define-alias sinh cl:sinh)
(define-alias cosh cl:cosh)
(define-alias tanh cl:tanh)
(define-alias bitwise-and cl:logand)
(define-alias bitwise-ior cl:logior)
(define-alias bitwise-or cl:logior)
(define-alias bitwise-xor cl:logxor)
(define-alias bitwise-not cl:lognot)
(define-alias arithmetic-shift cl:ash)
(define-alias logand cl:logand)
(define-alias logior cl:logior)
(define-alias logxor cl:logxor)
(define-alias lognot cl:lognot)
(define-alias ash cl:ash)
(define-alias bit-count cl:logcount)
(define-alias integer-length cl:integer-length)
(define-alias %isqrt cl:isqrt)

;; NUMBER times itself.
(define (square number) (* number number))

;; Two values: the quotient rounded down, and the remainder.
(define (floor/ n d) (values (floor-quotient n d) (modulo n d)))

;; Two values: the quotient rounded towards zero, and the remainder.
(define (truncate/ n d) (values (quotient n d) (remainder n d)))

;; Two values: the greatest integer whose square is at most N, and what is left over.
(define (exact-integer-sqrt n)
  (let ((root (%isqrt n)))
    (values root (- n (* root root)))))

;; The simplest rational number that differs from X by no more than TOLERANCE.
(define (rationalize x tolerance)
  (define (simplest low high)
    (let ((whole (floor low)))
      (cond ((= whole low) whole)
            ((< whole (floor high)) (+ whole 1))
            (else (+ whole (/ (simplest (/ (- high whole)) (/ (- low whole)))))))))
  (define (between low high)
    (cond ((positive? low) (simplest low high))
          ((negative? high) (- (simplest (- high) (- low))))
          (else 0)))
  (let* ((margin (abs (exact tolerance)))
         (answer (between (- (exact x) margin) (+ (exact x) margin))))
    (if (and (exact? x) (exact? tolerance)) answer (inexact answer))))

(define-alias char? cl:characterp)
(define-alias char=? cl:char=)
(define-alias char<? cl:char<)
(define-alias char>? cl:char>)
(define-alias char<=? cl:char<=)
(define-alias char>=? cl:char>=)
(define-alias char-ci=? cl:char-equal)
(define-alias char-ci<? cl:char-lessp)
(define-alias char-ci>? cl:char-greaterp)
(define-alias char-ci<=? cl:char-not-greaterp)
(define-alias char-ci>=? cl:char-not-lessp)

;; The symbol whose name joins those of the SYMBOLS.
(define (symbol-append . symbols)
  (string->symbol (apply string-append (map symbol->string symbols))))

;; True if the name of A sorts before that of B.
(define (symbol<? a b) (string<? (symbol->string a) (symbol->string b)))

;; OBJECT itself.
(define (identity object) object)

;; A procedure that ignores its arguments and returns VALUE.
(define (const value) (lambda arguments value))

;; A procedure that calls the last of the PROCEDURES, and each earlier one on the results.
(define (compose . procedures)
  (reduce-right (lambda (f g) (lambda arguments (receive results (apply g arguments) (apply f results))))
                values
                procedures))

;; How many jiffies make a second.
(define (jiffies-per-second) 1000000)

;; The program's name, in a list.
(define (command-line) (list "conslab"))

;; The value of an environment variable, or #f.
(define (get-environment-variable name)
  (cond ((assoc name (get-environment-variables)) => cdr)
        (else #f)))

(define-alias emergency-exit exit)

;; An environment for eval with the names of R5RS.
(define (scheme-report-environment version) (environment '(scheme r5rs)))

;; An environment for eval with only the syntax of R5RS.
(define (null-environment version) (environment '(scheme r5rs syntax)))
