(struct link (v [next #:mutable #:auto]) #:auto-value 0 #:transparent)
(link 1)                                ;=> (link 1 0)
(struct heavy-link link (weight) #:transparent)
(heavy-link 1 2)                        ;=> (heavy-link 1 0 2)
(link 1 2)                              ;!> exn:fail:contract:arity

(struct wrapper (f) #:property prop:procedure (struct-field-index f))
((wrapper add1) 1)                      ;=> 2
(struct scaler (k) #:property prop:procedure (λ (self x) (* x (scaler-k self))))
(map (scaler 2) '(1 2))                 ;=> '(2 4)
(list (procedure? (scaler 1)) (procedure? (link 1))) ;=> '(#t #f)

(struct caseless (s)
  #:methods gen:equal+hash
  [(define (equal-proc a b same?) (string-ci=? (caseless-s a) (caseless-s b)))
   (define (hash-proc a hash) (hash (string-downcase (caseless-s a))))
   (define (hash2-proc a hash) 1)])
(hash-ref (hash (caseless "a") 1) (caseless "A")) ;=> 1

(struct hidden (a b))
(struct open hidden (c) #:transparent)
(struct closed open (d))
(list (open 1 2 3) (closed 1 2 3 4))    ;=> (list (open ... 3) (closed ... 3 ...))
(struct fab (a) #:prefab)
(fab 'x)                                ;=> '#s(fab x)

(match (open 1 2 3) [(struct* open ([c c])) c]) ;=> 3
(match '(1 2 3) [(list-no-order 3 (? even? a) b) (list a b)]) ;=> '(2 1)
(match '(1 2 3) [(list-no-order 2 others ...) others]) ;=> '(1 3)
(match '(1 2) [(list-no-order 2) 'yes] [_ 'no]) ;=> 'no
(match (hash 'a 1) [(hash-table (k v) ...) (list k v)]) ;=> '((a) (1))
