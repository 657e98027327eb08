(+ 1 (values 1 2))                      ;!> exn:fail:contract:arity: result arity mismatch
(list (values))                         ;!> exn:fail:contract:arity: received: 0
(if (values 1 2) 1 2)                   ;!> exn:fail:contract:arity
(map (λ (x) (values x x)) '(1))         ;!> exn:fail:contract:arity
(for ([i 5000]) (+ 1 (if (< i 4000) i (values 1 2)))) ;!> exn:fail:contract:arity
(let () (values 1 2) (let/ec k (values)) 3) ;=> 3
(for/fold ([a 0] [b 1]) ([i 10]) (values b (+ a b))) ;=> 55, 89
(for/fold ([a 0] [b 0]) ([i 5]) (if (even? i) (values (+ a i) b) (values a (+ b i)))) ;=> 6, 4
(for/fold ([a 0] [b 0]) ([i 5]) (if (< i 3) (values a b) (values a))) ;!> exn:fail:contract:arity
(let ([values (λ (a b) (values b a))]) (let-values ([(a b) (values 1 2)]) a)) ;=> 2
(for/lists (a b #:result (append a b)) ([i '(1 2)]) (values i (- i))) ;=> '(1 2 -1 -2)

(define (store! v) (vector-set! v 0 1))
(for ([i 5000]) (store! (vector 0)))
(store! #(0))                           ;!> exn:fail:contract: immutable?
(vector-fill! #(0) 1)                   ;!> exn:fail:contract: immutable?
(first '(1 2 . 3))                      ;!> exn:fail:contract: list?
'(a\ b \( \1)                           ;=> '(|a b| |(| |1|)
