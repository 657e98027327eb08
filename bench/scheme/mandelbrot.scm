;; Floating point in loops.
(define (escapes? cx cy)
  (let loop ((x 0.0) (y 0.0) (i 0))
    (cond ((= i 200) #f)
          ((> (+ (* x x) (* y y)) 4.0) #t)
          (else (loop (+ (- (* x x) (* y y)) cx) (+ (* 2.0 x y) cy) (+ i 1))))))
(define (bench)
  (do ((row 0 (+ row 1))
       (inside 0 (do ((column 0 (+ column 1))
                      (inside inside
                              (if (escapes? (- (/ column 200.0) 2.0) (- (/ row 200.0) 1.5))
                                  inside
                                  (+ inside 1))))
                     ((= column 600) inside))))
      ((= row 600) inside)))
