;; Run once when Conslab is built or installed, so that the class archive holds what notebooks use.
;; A blank line ends a cell. The last cell must fail, and no other.
(+ 1 2)

#lang racket
(require rackunit 2htdp/image)
(define (factorial n) (if (< n 2) 1 (* n (factorial (- n 1)))))
(define (fib n) (cond [(< n 2) n] [else (+ (fib (- n 1)) (fib (- n 2)))]))
(define (greet name #:greeting [greeting "Hello"]) (format "~a, ~a" greeting name))
(define-syntax-rule (twice form) (begin form form))
(struct point (x y) #:transparent)
(list (factorial 25) (fib 24) (/ 1 3) (sqrt 2) #\a (greet "you" #:greeting "Hi") (point 1 2))

(let* ([items (list 3 1 2)] [table (make-hash)])
  (twice (set! items (cons (first items) (rest items))))
  (for ([item items]) (hash-set! table item (number->string item)))
  (displayln (for/sum ([i (in-range 2000)]) (vector-ref (vector (cadr items) 1.5) (modulo i 2))))
  (match (sort (map add1 (filter odd? items)) <)
    [(list a b ...) `(,(foldl + a b) ,(hash 'a (set 1)) ,table ,(string-split "a b"))]))

(check-equal? (with-handlers ([exn:fail? exn-message]) (error 'who "raised")) "who: raised")
(check-expect (image-width (circle 5 "solid" "red")) 10)
(beside (circle 5 "solid" "red") (square 5 "outline" "blue"))

(define (fail x) (car x))
(fail 5)
