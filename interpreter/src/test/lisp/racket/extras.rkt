(require (for-syntax racket/base racket/syntax) rackunit rackunit/text-ui data/queue racket/control math/statistics)

(define-syntax (define-getter stx)
  (syntax-case stx ()
    [(_ name value) (with-syntax ([getter (format-id #'name "get-~a" #'name)]) #'(define (getter) value))]))
(define-getter size 5)
(get-size)                              ;=> 5
(define-getter)                         ;!> exn:fail:syntax: define-getter: bad syntax
(define-syntax (backwards stx) (datum->syntax stx (reverse (cdr (syntax->list stx)))))
(backwards 1 2 list)                    ;=> '(2 1)

(run-tests (test-suite "s" (for-each check-equal? '(1 2 3) '(1 0 0))) 'quiet) ;=> 2

(let ([q (make-queue)]) (enqueue! q 1) (enqueue! q 2) (list (dequeue! q) (queue->list q))) ;=> '(1 (2))
(dequeue! (make-queue))                 ;!> exn:fail:contract: non-empty-queue?
(+ 1 (reset (* 2 (shift k (k (k 2)))))) ;=> 9
(variance '(1 2 3))                     ;=> 2/3
(for/list ([i (stop-after (in-naturals) (λ (x) (> x 1)))]) i) ;=> '(0 1 2)
