;;; Bodies
(let () (define (f) (g)) (define x 1) (define (g) x) (f))      ;=> 1
(let () (define a 1) (display a) (define b (+ a 1)) b)         ;=> 2
(letrec ((a b) (b 2)) a)                ;!> unbound-variable: before its definition
(letrec ((e? (lambda (n) (or (= n 0) (o? (- n 1)))))
         (o? (lambda (n) (and (> n 0) (e? (- n 1))))))
  (e? 1000001))                         ;=> #f
(let () (define (f) 1) (set! f 2) f)    ;=> 2
(let () (define x 1))                   ;!> syntax-error: must end with an expression
(if #t (define x 1))                    ;!> syntax-error: cannot be defined here
(let () (define-values (a . b) (values 1 2 3)) (list a b))     ;=> (1 (2 3))
(let-values (((a b) (values 1))) a)     ;!> wrong-number-of-arguments: expected 2, but received 1
(let ((a 1)) (let-values (((a) 2) ((b) a)) (list a b)))        ;=> (2 1)

;;; Derived forms
(let loop ((i 0) (all '())) (if (= i 3) all (loop (+ i 1) (cons i all))))   ;=> (2 1 0)
(map (lambda (f) (f)) (do ((i 0 (+ i 1)) (fs '() (cons (lambda () i) fs))) ((= i 2) fs))) ;=> (1 0)
(case (* 2 3) ((2 3) 'prime) ((4 6) => -) (else 'other))       ;=> -6
(cond ((assv 2 '((2 . b))) => cdr) (else 'none))               ;=> b
(let ((else #f)) (cond (else 1) (#t 2)))                       ;=> 2
(cond (else 1) (#t 2))                  ;!> syntax-error: must be the last
`(1 ,@(list 2 3) #(,(+ 2 2)) . ,5)      ;=> (1 2 3 #(4) . 5)
`(a `(b ,(c ,(+ 1 2))))                 ;=> (a (quasiquote (b (unquote (c 3)))))
((case-lambda ((a) 'one) (all all)) 1 2)                       ;=> (1 2)
(let (x 1) x)                           ;!> syntax-error: parentheses of its own
(lambda (x x) x)                        ;!> syntax-error: bound twice
(apply or '(#t))                        ;!> syntax-error: syntactic keyword
(set! never-defined 1)                  ;!> unbound-variable
(define fluid 1)
(list (fluid-let ((fluid 2)) fluid) fluid)                     ;=> (2 1)
(map (cut * 2 <>) '(1 2))               ;=> (2 4)

;;; Hygiene
(define-syntax swap! (syntax-rules () ((_ a b) (let ((tmp a)) (set! a b) (set! b tmp)))))
(let ((tmp 1) (set! 2)) (swap! tmp set!) (list tmp set!))      ;=> (2 1)
(define-syntax table (syntax-rules () ((_ (k v ...) ... last) '((v ... last k) ...))))
(table (a 1 2) (b) z)                   ;=> ((1 2 z a) (z b))
(define-syntax-rule (define-counter next)
  (begin (define (next) (set! n (+ n 1)) n) (define n 0)))
(define-counter one)
(define-counter other)
(list (one) (one) (other))              ;=> (1 2 1)
(swap! 1)                               ;!> syntax-error: No pattern of the macro swap!
(define-macro (backwards . forms) (reverse forms))
(backwards 1 3 -)                       ;=> 2

;;; A program may take any name. Its own procedures see that, and the library does not.
(define (halves l) (partition even? (reverse l)))
(define saved-reverse reverse)
(define (reverse l) l)
(halves '(1 2 3 4))                     ;=> (2 4), (1 3)
(set! reverse saved-reverse)
(let ((if list) (cons 0)) (when #t `(,(if 1) ,cons)))          ;=> ((1) 0)

;;; Records
(define-record-type <point> (make-point y) point? (x point-x set-point-x!) (y point-y))
(let ((p (make-point 2))) (set-point-x! p 1) p)                ;=> #<<point> x: 1 y: 2>
(point-x 5)                             ;!> wrong-type-argument: point-x: expected a point, but got 5

;;; Libraries
(define-library (test counter)
  (export (rename bump! next!) count twice)
  (import (scheme base))
  (begin (define count 0)
         (define (bump!) (set! count (+ count 1)))
         (define-syntax twice (syntax-rules () ((_) (begin (bump!) (bump!)))))))
(import (prefix (test counter) c:))
(begin (c:next!) (c:twice) c:count)     ;=> 3
(eval '(remove 1 '(1 2)) (environment '(rnrs base) '(rnrs lists)))          ;=> (2)
(eval 'iota (environment '(scheme base)))                      ;!> unbound-variable
(eval '(iota 2) (environment '(only (srfi :1) iota)))          ;=> (0 1)
(import (no such))                      ;!> syntax-error: There is no library (no such)
(cond-expand ((and r7rs (not (library (no such)))) 'yes) (else 'no))        ;=> yes

;;; A missing procedure is noticed before its operands run.
(no-such-procedure (car 0))             ;!> unbound-variable: no-such-procedure
