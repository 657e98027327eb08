;;; Continuations
(+ 1 (call/cc (lambda (k) (* 10 (k 2)))))                      ;=> 3
(call/cc (lambda (k) (do ((i 0 (+ i 1))) (#f) (if (= i 5000) (k i 'found))))) ;=> 5000, found
(call/cc (lambda (k) (for-each (lambda (x) (if (even? x) (k x))) '(1 2 3))))  ;=> 2
(let ((again #f) (results '()))
  (let ((mapped (map (lambda (x) (call/cc (lambda (k) (if (= x 2) (set! again k)) x))) '(1 2 3))))
    (set! results (cons mapped results))
    (if (< (length results) 3) (again (* 10 (length results))) results)))
;=> ((1 20 3) (1 10 3) (1 2 3))
(define (make-walker items)
  (define return #f)
  (define (resume ignored)
    (for-each (lambda (item) (call/cc (lambda (k) (set! resume k) (return item)))) items)
    (return 'done))
  (lambda () (call/cc (lambda (k) (set! return k) (resume #f)))))
(let ((next (make-walker (iota 3000))))
  (do ((item (next) (next)) (sum 0 (+ sum item))) ((eq? item 'done) sum)))    ;=> 4498500
(define later #f)
(+ 100 (call/cc (lambda (k) (set! later k) 1)))                ;=> 101
(later 5)                                                      ;=> 105

;;; dynamic-wind
(let ((path '()) (back #f))
  (define (note step) (lambda () (set! path (cons step path))))
  (dynamic-wind (note 'in) (lambda () (call/cc (lambda (k) (set! back k)))) (note 'out))
  (if (< (length path) 4) (back #f) (reverse path)))           ;=> (in out in out)
(define left #f)
(dynamic-wind list (lambda () (car 0)) (lambda () (set! left #t)))  ;!> wrong-type-argument
left                                                           ;=> #t

;;; Parameters
(define width (make-parameter 5 (lambda (n) (* 2 n))))
(list (parameterize ((width 1)) (width)) (width))              ;=> (2 10)
(parameterize ((width 1)) (error "Stop"))                      ;!> error
(width)                                                        ;=> 10

;;; Exceptions
(guard (e ((symbol? e) (list 'caught e))) (raise 'boom))       ;=> (caught boom)
(guard (e (#t (error-object-irritants e))) (error "Bad:" 1 2)) ;=> (1 2)
(guard (e (#t (error-object-message e))) (vector-ref '(1) 0))
;=> "vector-ref: expected a vector, but got (1)"
(guard (outer (#t outer)) (guard (inner ((string? inner) 'no)) (raise 7)))    ;=> 7
(with-exception-handler (lambda (e) 10) (lambda () (+ 1 (raise-continuable 0)))) ;=> 11
(with-exception-handler (lambda (e) 10) (lambda () (error "Lost")))  ;!> error: A handler returned
(raise 42)                                                     ;!> uncaught-exception: 42
(error "Something bad:" "text" 'x)                             ;!> error: Something bad: "text" x
(error 'parse "no input" 1)                                    ;!> error: parse: no input 1
(5 3)                                                          ;!> not-a-procedure
(assert (= 1 2))                                               ;!> error: Assertion failed

;;; Tail calls
(define (spin n) (cond ((= n 0) 'done) (else (apply spin (list (- n 1))))))
(spin 1500000)                                                 ;=> done
(define (chain n) (if (= n 0) (delay 'end) (delay-force (chain (- n 1)))))
(force (chain 1500000))                                        ;=> end

;;; Streams
(define (from n) (cons-stream n (from (+ n 1))))
(stream->list (stream-map + (from 0) (stream-filter odd? (from 0))) 3)        ;=> (1 4 7)
