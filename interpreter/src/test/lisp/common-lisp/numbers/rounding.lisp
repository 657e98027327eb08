(floor -7 2)                                                ;=> -4, 1
(ceiling 7 -2)                                              ;=> -3, 1
(truncate -7/2)                                             ;=> -3, -1/2
(list (round 5 2) (round 7 2) (round -2.5) (round 1/2))     ;=> (2 4 -2 0)
(floor 5.5 2)                                               ;=> 2, 1.5
(ceiling -0.5d0)                                            ;=> 0, -0.5d0
(round 1e20)                                                ;=> 100000002004087734272, 0.0
(ffloor 5 2)                                                ;=> 2.0, 1
(ftruncate -0.5)                                            ;=> -0.0, -0.5
(list (fceiling 1.5d0) (fround 2.5))                        ;=> (2.0d0 2.0)
(list (mod -1 5) (rem -1 5) (mod 1 -5) (mod 5.5 -2) (mod 7/2 1/3) (mod (expt 10 30) 7))
;=> (4 -1 -4 -0.5 1/6 1)
(mod 1 0)                                                   ;!> DIVISION-BY-ZERO
(floor 1.0 0)                                               ;!> DIVISION-BY-ZERO
;; The divisor takes the wider format before the remainder is worked out.
(truncate 1d15 100.25)                                      ;=> 9975062344139, 65.25d0
(mod 100.25 22/7)                                           ;=> 2.821434
(round 12.345 0.01)  ;=> 1235, -0.0049998853
