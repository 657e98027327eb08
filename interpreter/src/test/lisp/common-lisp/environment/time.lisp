(encode-universal-time 0 0 0 1 1 1900 0)           ;=> 0
(decode-universal-time 3786912000 -11/2)           ;=> 0, 30, 5, 2, 1, 2020, 3, NIL, -11/2
(encode-universal-time 0 0 0 1 13 2000)            ;!> TYPE-ERROR
(sleep -1)                                         ;!> TYPE-ERROR
(let ((*trace-output* (make-broadcast-stream))) (time (values 1 2))) ;=> 1, 2
(floor 7 2)
(list * / +)                                       ;=> (3 (3 1) (FLOOR 7 2))
(apropos-list "upgraded-c" :cl)                    ;=> (UPGRADED-COMPLEX-PART-TYPE)
