;;; Small libraries: syntax objects, queues, random choices, statistics, fixnums and flonums.

;; Like define: macros run with the notebook's own definitions.
(define-alias define-for-syntax define)
;; Like begin: macros run with the notebook's own definitions.
(define-alias begin-for-syntax begin)

;; (syntax/loc place template): Like syntax.
(define-syntax syntax/loc
  (syntax-rules () ((_ place template) (syntax template))))

;; The elements of FORM if it is a list, or else #f.
(define (syntax->list form) (and (list? form) form))
;; The outermost layer of FORM as plain data.
(define (syntax-e form) (if (symbol? form) (syntax->datum form) form))

;; Rejects FORM, for the reason that MESSAGE gives. WHO is a name, or #f for the form's own.
(define (raise-syntax-error who message (form #f) (part #f))
  (if form (syntax-violation who message form) (%syntax-failure (format "~a: ~a" (or who '?) message))))

;; The name that format makes, with the meaning it would have in place of CONTEXT.
(define (%syntax/format-id context template #:source (source #f) . parts)
  (datum->syntax context (string->symbol (apply format template parts))))

;;; data/queue

(define %queue (%struct 'queue #f '(front back)))
(define %set-front! (%struct-setter %queue 'queue 0))
(define %set-back! (%struct-setter %queue 'queue 1))

;; A new empty queue.
(define (%queue/make-queue) (%queue '() '()))
;; True if VALUE is a queue.
(define (%queue/queue? value) (%is? %queue value))
;; Adds VALUE at the end of QUEUE.
(define (%queue/enqueue! queue value) (%set-back! queue (cons value (%part 'enqueue! %queue queue 1))))
;; Adds VALUE at the front of QUEUE.
(define (%queue/enqueue-front! queue value) (%set-front! queue (cons value (%part 'enqueue-front! %queue queue 0))))
;; A list of the elements of QUEUE, from the front.
(define (%queue/queue->list queue) (append (%part 'queue->list %queue queue 0) (reverse (%field queue 1))))
(define-alias %queue/in-queue %queue/queue->list)
;; The number of elements in QUEUE.
(define (%queue/queue-length queue) (+ (length (%part 'queue-length %queue queue 0)) (length (%field queue 1))))
;; True if QUEUE has no elements.
(define (%queue/queue-empty? queue) (and (null? (%part 'queue-empty? %queue queue 0)) (null? (%field queue 1))))
;; True for a queue that has elements.
(define (%queue/non-empty-queue? value) (and (%is? %queue value) (not (%queue/queue-empty? value))))

;; Removes the element at the front of QUEUE, and returns it.
(define (%queue/dequeue! queue)
  (unless (%queue/non-empty-queue? queue) (%wrong-type 'dequeue! 'non-empty-queue queue))
  (when (null? (%field queue 0))
    (%set-front! queue (reverse (%field queue 1)))
    (%set-back! queue '()))
  (begin0 (car (%field queue 0)) (%set-front! queue (cdr (%field queue 0)))))

;;; racket/random and math/statistics

;; An element of SEQUENCE, chosen at random.
(define (%random/random-ref sequence)
  (let ((all (sequence->list sequence))) (list-ref all (random (length all)))))

;; A list of COUNT elements of SEQUENCE, chosen at random.
(define (%random/random-sample sequence count #:replacement? (again? #t))
  (let ((all (sequence->list sequence)))
    (if again? (for/list ((i count)) (%random/random-ref all)) (take (shuffle all) count))))

;; The average of a sequence of NUMBERS.
(define (%statistics/mean numbers) (/ (sequence-fold + 0 numbers) (sequence-length numbers)))

;; The average square of the distance of the NUMBERS from their mean.
(define (%statistics/variance numbers)
  (let ((mean (%statistics/mean numbers)))
    (%statistics/mean (for/list ((number numbers)) (sqr (- number mean))))))

;; The square root of the variance.
(define (%statistics/stddev numbers) (sqrt (%statistics/variance numbers)))

;;; These accept any numbers.

(define-alias %fixnum/fx+ +)
(define-alias %fixnum/fx- -)
(define-alias %fixnum/fx* *)
(define-alias %fixnum/fx= =)
(define-alias %fixnum/fx< <)
(define-alias %fixnum/fx> >)
(define-alias %fixnum/fx<= <=)
(define-alias %fixnum/fx>= >=)
(define-alias %fixnum/fxquotient quotient)
(define-alias %fixnum/fxremainder remainder)
(define-alias %fixnum/fxmodulo modulo)
(define-alias %fixnum/fxabs abs)
(define-alias %fixnum/fxmin min)
(define-alias %fixnum/fxmax max)
(define-alias %flonum/fl+ +)
(define-alias %flonum/fl- -)
(define-alias %flonum/fl* *)
(define-alias %flonum/fl/ /)
(define-alias %flonum/fl= =)
(define-alias %flonum/fl< <)
(define-alias %flonum/fl> >)
(define-alias %flonum/fl<= <=)
(define-alias %flonum/fl>= >=)
(define-alias %flonum/flabs abs)
(define-alias %flonum/flmin min)
(define-alias %flonum/flmax max)
(define-alias %flonum/flsqrt sqrt)
(define-alias %flonum/flsin sin)
(define-alias %flonum/flcos cos)
(define-alias %flonum/flexp exp)
(define-alias %flonum/fllog log)
(define-alias %flonum/flfloor floor)
(define-alias %flonum/flround round)
(define-alias %flonum/->fl exact->inexact)
