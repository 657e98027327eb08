;; Short lists and backtracking.
(define (safe? column placed)
  (let loop ((rest placed) (distance 1))
    (or (null? rest)
        (and (not (= (car rest) column))
             (not (= (abs (- (car rest) column)) distance))
             (loop (cdr rest) (+ distance 1))))))
(define (queens size placed)
  (if (= (length placed) size)
      1
      (do ((column 0 (+ column 1))
           (total 0 (if (safe? column placed) (+ total (queens size (cons column placed))) total)))
          ((= column size) total))))
(define (bench) (queens 11 '()))
