;; Run once when Conslab is built or installed, so that the class archive holds what notebooks use.
;; A blank line ends a cell. The last cell must fail, and no other.
(+ 1 2)

(import (scheme base) (srfi 1))
(define (factorial n) (if (< n 2) 1 (* n (factorial (- n 1)))))
(define (fib n) (cond ((< n 2) n) (else (+ (fib (- n 1)) (fib (- n 2))))))
(define-syntax twice (syntax-rules () ((_ form ...) (begin form ... form ...))))
(define-record-type point (make-point x y) point? (x point-x set-point-x!) (y point-y))
(list (factorial 25) (fib 24) (/ 1 3) (sqrt 2) #\a "text" (vector 1 2) (make-point 1 2))

(let* ((items (list 3 1 2)) (table (make-hash-table)))
  (define (add! item) (set! items (cons item items)))
  (twice (add! 4))
  (for-each (lambda (item) (hash-table-set! table item (number->string item))) items)
  (do ((i 0 (+ i 1))) ((= i 2000)) (vector-ref (vector (cadr items) 1.5) (modulo i 2)))
  (display (format #f "~a ~s" (sort items <) (string-append "a" (symbol->string 'b))))
  (newline)
  (case (length items) ((5) `(five ,@(map square (filter even? items)))) (else #f)))

(let loop ((n 3) (stream (cons-stream 1 '())))
  (when (and (> n 0) (string=? "a" "a") (char=? #\a #\a))
    (call/cc (lambda (k) (dynamic-wind list (lambda () (k (stream-cdr stream))) list)))
    (loop (- n 1) stream)))
(guard (e ((error-object? e) (error-object-message e))) (error "Raised:" 1))

(define (fail x) (car x))
(fail 5)
