(list (float 1/3) (float 1/3 1d0) (float 0.1 1d0) (float 1d0) (float 1d0 1.0))
;=> (0.33333334 0.3333333333333333d0 0.10000000149011612d0 1.0d0 1.0)
(float (expt 10 50)) ;!> FLOATING-POINT-OVERFLOW
(list (rational 0.5) (rational 0.1) (rationalize 0.1) (rationalize -3.14d0) (rationalize pi))
;=> (1/2 13421773/134217728 1/10 -157/50 245850922/78256779)
(list (numerator -2/4) (denominator -2/4) (denominator 5))  ;=> (-1 2 1)
(decode-float -8.0)                                         ;=> 0.5, 4, -1.0
(integer-decode-float 1d0)                                  ;=> 4503599627370496, -52, 1
(list (scale-float 1.0 3) (float-sign -2.0) (float-sign -0.0 5.0) (float-radix 1.0))
;=> (8.0 -1.0 -5.0 2)
(list (float-digits 1.0) (float-digits 1l0) (float-precision 0.0) (float-precision least-positive-single-float))
;=> (24 53 0 1)
(list single-float-epsilon double-float-negative-epsilon most-positive-short-float)
;=> (5.960465e-8 5.551115123125784d-17 3.4028235e38)
