(list (+) (*) (- 5) (/ 4) (+ 1 2 3 4 5) (- 10 1 2) (/ 12 2 4) (1+ 1/2) (1- 0.5))
;=> (0 1 -5 1/4 15 7 3/2 3/2 -0.5)
(list (+ 9223372036854775807 1) (- -9223372036854775808) (* 4294967296 4294967296))
;=> (9223372036854775808 9223372036854775808 18446744073709551616)
(list (+ 1/3 2/3) (* 2/3 3/4) (/ -6 -4) (+ 1/2 0.5) (+ 0.1 0.1d0) (* 0 1.5) (- 0.0))
;=> (1 1/2 3/2 1.0 0.20000000149011612d0 0.0 -0.0)
(list (* #c(0 1) #c(0 1)) (/ #c(1 2) #c(3 4)) (+ #c(1 2) 0.5) (- #c(1.0 1.0) #c(0 1)))
;=> (-1 #C(11/25 2/25) #C(1.5 2.0) #C(1.0 0.0))
(+ 1 "2")                                                   ;!> TYPE-ERROR
(+ nil)                                                     ;!> TYPE-ERROR
(/ 1 0)                                                     ;!> DIVISION-BY-ZERO
(/ 1.0 0)                                                   ;!> DIVISION-BY-ZERO
(/ 0.0 0.0)                                                 ;!> FLOATING-POINT-INVALID-OPERATION
(* 1e38 10)                                                 ;!> FLOATING-POINT-OVERFLOW
(* 1d308 1d308)                                             ;!> FLOATING-POINT-OVERFLOW
(handler-case (/ 3 0) (division-by-zero (c) (arithmetic-error-operands c)))  ;=> (3 0)
(list (= 1 1.0 #c(1.0 0.0)) (/= 1 2 1) (< 1 2 3) (<= 1 1 0) (> 3 2 1) (>= 2 2))
;=> (T NIL T NIL T T)
(list (= 1/10 0.1) (< 9007199254740992d0 9007199254740993) (< 1e38 (expt 10 400)))  ;=> (NIL T T)
(< 2 1 'a) ;!> TYPE-ERROR
(< #c(1 1) 2)                                               ;!> TYPE-ERROR
(list (max 1 2.0 3/2) (min 1 2.0) (abs -1/2) (abs -0.0) (abs #c(3 4)))  ;=> (2.0 1 1/2 0.0 5.0)
(list (signum -7) (signum 2.5) (signum 0) (signum #c(0 2)))  ;=> (-1 1.0 0 #C(0.0 1.0))
(list (zerop -0.0) (plusp 1/2) (minusp -0.0) (evenp (expt 2 70)) (oddp -1))  ;=> (T T NIL T T)
(evenp 2.0)                                                 ;!> TYPE-ERROR
(list (numberp 'a) (realp #c(1 1)) (rationalp 1/2) (integerp 1.0) (floatp 1d0) (complexp 1))
;=> (NIL NIL T NIL T NIL)
(list (gcd) (gcd -12 18) (gcd (expt 6 50) (expt 10 20)) (lcm) (lcm 4 -6) (lcm 0 5))
;=> (0 6 1048576 1 12 0)
(list most-positive-fixnum most-negative-fixnum)
;=> (4611686018427387903 -4611686018427387904)
