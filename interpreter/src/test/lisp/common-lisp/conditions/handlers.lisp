;;; The implementation's errors
(handler-case (car 5) (type-error (c) (list (type-error-datum c) (type-error-expected-type c))))
;=> (5 LIST)
(handler-case (/ 1 0) (division-by-zero (c) (arithmetic-error-operands c)))  ;=> (1 0)
(handler-case (funcall 'no-such-function) (cell-error (c) (cell-error-name c)))  ;=> NO-SUCH-FUNCTION

;;; HANDLER-CASE, HANDLER-BIND and SIGNAL
(handler-case (values 1 2) (error () :error))  ;=> 1, 2
(handler-case (values 1 2) (:no-error (a b) (+ a b)))  ;=> 3
(handler-case (handler-case 1 (error () :inner) (:no-error (x) (error "~A" x))) (error () :outer))
;=> :OUTER
(handler-case (signal "note") (error () :error) (condition (c) (princ-to-string c)))  ;=> "note"
(signal 'error)  ;=> NIL
(nth-value 0 (ignore-errors (error "x")))  ;=> NIL
(let (log)
  (handler-bind ((condition (lambda (c) (push (list :outer (type-of c)) log))))
    (handler-bind ((warning (lambda (c) (declare (ignore c)) (signal 'error))))
      (signal 'warning)))
  (reverse log))  ;=> ((:OUTER ERROR) (:OUTER WARNING))
(handler-case 1 (error c c))  ;!> PROGRAM-ERROR: should look like

;;; DEFINE-CONDITION
(define-condition too-big (error)
  ((size :initarg :size :reader size :initform 10))
  (:report (lambda (c stream) (format stream "~D is too big" (size c)))))  ;=> TOO-BIG
(define-condition far-too-big (too-big) () (:default-initargs :size 99))
(error 'too-big)  ;!> ERROR: 10 is too big
(error 'far-too-big)  ;!> ERROR: 99 is too big
(princ-to-string (make-condition 'warning))  ;=> "Condition WARNING was signalled."
(error 'type-error :datum 1 :expected-type 'list)  ;!> TYPE-ERROR: 1 is not of type LIST
(error 'integer)  ;!> TYPE-ERROR: does not name a type of condition
(error 5)  ;!> TYPE-ERROR

;;; Errors that nothing handles
(define-condition unspeakable (error) () (:report (lambda (c s) (error c) s)))
(error 'unspeakable)  ;!> ERROR: UNSPEAKABLE was signalled
(error "~A and ~A" 1)  ;!> SIMPLE-ERROR: could not be printed
(error "~A" '#1=(a . #1#))  ;!> SIMPLE-ERROR: #1=(A . #1#)
(block nil (let ((*debugger-hook* (lambda (c hook) hook (return (type-of c))))) (error "x")))
;=> SIMPLE-ERROR
(invoke-debugger (make-condition 'program-error))  ;!> PROGRAM-ERROR
(let ((*error-output* *standard-output*)) (break "at ~D" 1) (princ :on))  ;>> BREAK (no debugger is attached, so the program goes on): at 1 ON

;;; WARN
(let ((*error-output* *standard-output*)) (warn "low: ~D" 3))  ;>> WARNING: low: 3
(with-output-to-string (*error-output*) (handler-bind ((warning #'muffle-warning)) (warn "x")))  ;=> ""
(warn 'error)  ;!> TYPE-ERROR

;;; Any subtype of CONDITION can be made
(typep (make-condition '(or program-error type-error)) 'error)  ;=> T
(typep (make-condition '(and file-error warning)) '(and warning file-error))  ;=> T

;;; A message does not wait for millions of digits
(car (ash 1 30000000))  ;!> TYPE-ERROR: #<integer of about 9030900 digits>
