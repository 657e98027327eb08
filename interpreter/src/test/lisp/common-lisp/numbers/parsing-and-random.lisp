(parse-integer " -42 ")                                     ;=> -42, 5
(parse-integer "ff" :radix 16)                              ;=> 255, 2
(parse-integer "12abc" :junk-allowed t)                     ;=> 12, 2
(parse-integer "abc" :junk-allowed t)                       ;=> NIL, 0
(parse-integer "x123456789012345678901234567890y" :start 1 :end 31)
;=> 123456789012345678901234567890, 31
(parse-integer "1.5")                                       ;!> PARSE-ERROR
(parse-integer "")                                          ;!> PARSE-ERROR
(let* ((a (make-random-state t)) (b (make-random-state a))) (= (random 1d0 a) (random 1d0 b)))
;=> T
(sort (remove-duplicates (loop repeat 1000 collect (random 5))) #'<)  ;=> (0 1 2 3 4)
(list (floatp (random 1.0)) (< -1 (random (expt 10 30)) (expt 10 30)) (random-state-p *random-state*))
;=> (T T T)
(random 0)                                                  ;!> TYPE-ERROR
(random 1/2)                                                ;!> TYPE-ERROR
