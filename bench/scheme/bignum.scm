;; Long integers and fractions.
(define (factorial n) (do ((i 1 (+ i 1)) (product 1 (* product i))) ((> i n) product)))
(define (harmonic n) (do ((i 1 (+ i 1)) (sum 0 (+ sum (/ 1 i)))) ((> i n) sum)))
(define (bench)
  (+ (string-length (number->string (factorial 15000))) (modulo (numerator (harmonic 4000)) 1000)))
