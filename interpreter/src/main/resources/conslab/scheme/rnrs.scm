;;; The procedures of R6RS that R7RS lacks or defines differently. An import provides them.

(define-alias %rnrs/exists any)
(define-alias %rnrs/for-all every)
(define-alias %rnrs/remp remove)
(define-alias %rnrs/memp find-tail)
(define-alias %rnrs/remq delq)
(define-alias %rnrs/flonum? cl:floatp)
(define-alias %rnrs/fixnum? cl:integerp)

;; LIST without the elements that are equal? to OBJECT.
(define (%rnrs/remove object list) (delete object list))

;; LIST without the elements that are eqv? to OBJECT.
(define (%rnrs/remv object list) (delete object list eqv?))

;; The first pair in ALIST whose car satisfies PREDICATE, or #f.
(define (%rnrs/assp predicate alist) (find (lambda (entry) (predicate (car entry))) alist))

;; The remainder of X divided by Y that is never negative.
(define (%rnrs/mod x y) (- x (* y (%rnrs/div x y))))

;; The quotient that goes with mod.
(define (%rnrs/div x y) (if (negative? y) (ceiling (/ x y)) (floor (/ x y))))

;; Two values: div and mod.
(define (%rnrs/div-and-mod x y) (values (%rnrs/div x y) (%rnrs/mod x y)))

;; Raises an error that says WHO was called wrongly.
(define (%rnrs/assertion-violation who message . irritants) (apply error who message irritants))

;; Writes STRING to PORT.
(define (%rnrs/put-string port string) (write-string string port))

(define-alias %rnrs/get-line read-line)
(define-alias %rnrs/open-string-input-port open-input-string)
