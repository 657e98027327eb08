;;; Procedures, exceptions, generators, tracing and time.

;; Another name for #t.
(define true #t)
;; Another name for #f.
(define false #f)
;; True if VALUE is #f.
(define-alias false? not)

;; True for what void returns.
(define (void? value) (eq? value #!void))

;; The one of A and B that is true, or #f unless exactly one is.
(define (xor a b) (if a (and (not b) a) b))

;; Like compose, for procedures of one value.
(define-alias compose1 compose)

;; A procedure that returns true where PREDICATE returns #f.
(define (negate predicate) (lambda arguments (not (apply predicate arguments))))

;; A predicate that holds where all the PREDICATES do.
(define (conjoin . predicates) (lambda arguments (andmap (lambda (p) (apply p arguments)) predicates)))

;; A predicate that holds where any of the PREDICATES does.
(define (disjoin . predicates) (lambda arguments (ormap (lambda (p) (apply p arguments)) predicates)))

(define (%curried procedure given join first?)
  (%check-procedure 'curry procedure)
  (receive (counts open) (%arity procedure)
    (define count (length given))
    (define least (if (pair? counts) (car counts) open))
    (if (if first? (and (not open) (>= count (last counts))) (>= count least))
        (apply procedure given)
        (lambda more (%curried procedure (join given more) join (and first? (null? given)))))))

;; PROCEDURE with its first ARGUMENTS given; it is called once it has enough.
(define (curry procedure . arguments) (%curried procedure arguments append #t))

;; Like curry, but gives the last arguments.
(define (curryr procedure . arguments)
  (%curried procedure arguments (lambda (given more) (append more given)) #t))

;; The arity of a procedure that takes VALUE arguments or more.
(define arity-at-least (%struct 'arity-at-least #f '(value) #t))
;; True for the arity of a procedure with a rest parameter.
(define (arity-at-least? value) (%is? arity-at-least value))
;; The least number of arguments in ARITY.
(define (arity-at-least-value arity) (%part 'arity-at-least-value arity-at-least arity 0))

;; The number of arguments that PROCEDURE takes: an integer, an arity-at-least, or a list of those.
(define (procedure-arity procedure)
  (receive (counts open) (%arity procedure)
    (let ((all (if open (append counts (list (arity-at-least open))) counts)))
      (if (= (length all) 1) (car all) all))))

;; Like apply, with a list of KEYWORDS and one of their VALUES.
(define (keyword-apply procedure keywords values . arguments)
  (let ((positional (apply list* arguments)))
    (apply %keyword-call procedure (append keywords (map (const #f) positional))
           (append values positional))))

(define (%part who type instance index)
  (if (%is? type instance) (%field instance index) (%wrong-type who (object-name type) instance)))

;; A vector of the struct's name and its visible fields.
(define (struct->vector instance)
  (apply vector
         (symbol-append 'struct: (or (object-name instance) 'value))
         (if (struct? instance) (%struct-fields instance) '(...))))

;; A list of the fields of a transparent struct.
(define (%struct/struct->list instance) (%struct-fields instance))

;; A procedure for gen:custom-write that prints an instance as a call of NAME on its CONTENTS.
(define (%struct/make-constructor-style-printer name contents)
  (lambda (instance port mode)
    (fprintf port (if (eqv? mode 0) "(~a" "#<~a:") (name instance))
    (for ((part (contents instance)))
      (fprintf port (case mode ((0) " ~v") ((#t) " ~s") (else " ~a")) part))
    (display (if (eqv? mode 0) ")" ">") port)))

;; A namespace for eval with the names of #lang racket.
(define (make-base-namespace) (%fresh-namespace))
;; The notebook's own namespace, for eval.
(define (current-namespace . namespace) (if (null? namespace) (interaction-environment) (void)))
;; The namespace in which ANCHOR was defined.
(define (namespace-anchor->namespace anchor) anchor)

;; (define-namespace-anchor name): Defines NAME for namespace-anchor->namespace.
(define-syntax define-namespace-anchor
  (syntax-rules ()
    ((_ name) (define name (%this-namespace)))))

;;; Exceptions

(define %marks ((%struct 'continuation-mark-set #f '())))

;; What the constructor of an exception takes after the message.
(define (current-continuation-marks) %marks)

;; The base type of exceptions, made of a message and continuation marks.
(define exn (%struct 'exn #f '(message continuation-marks) #t))
;; The type of errors.
(define exn:fail (%struct 'exn:fail exn '() #t))
;; The type of errors that raise-user-error raises.
(define exn:fail:user (%struct 'exn:fail:user exn:fail '() #t))
;; The type of errors from misusing a procedure.
(define exn:fail:contract (%struct 'exn:fail:contract exn:fail '() #t))
;; The type of errors from a wrong number of arguments or values.
(define exn:fail:contract:arity (%struct 'exn:fail:contract:arity exn:fail:contract '() #t))
;; The type of errors from dividing by an exact zero.
(define exn:fail:contract:divide-by-zero
  (%struct 'exn:fail:contract:divide-by-zero exn:fail:contract '() #t))
;; The type of errors from using an undefined variable.
(define exn:fail:contract:variable (%struct 'exn:fail:contract:variable exn:fail:contract '(id) #t))
;; The type of errors from a broken contract.
(define exn:fail:contract:blame (%struct 'exn:fail:contract:blame exn:fail:contract '() #t))
;; The type of errors from malformed code.
(define exn:fail:syntax (%struct 'exn:fail:syntax exn:fail '(exprs) #t))
;; The type of errors from read.
(define exn:fail:read (%struct 'exn:fail:read exn:fail '(srclocs) #t))
;; The type of errors from files.
(define exn:fail:filesystem (%struct 'exn:fail:filesystem exn:fail '() #t))
;; The type of errors from running out of stack or heap.
(define exn:fail:out-of-memory (%struct 'exn:fail:out-of-memory exn:fail '() #t))
;; The type of errors from a match that no clause fits.
(define exn:misc:match (%struct 'exn:misc:match exn:fail '() #t))
;; Makes an exception.
(define make-exn exn)
;; Makes an error.
(define make-exn:fail exn:fail)
;; Makes an error about the misuse of a procedure.
(define make-exn:fail:contract exn:fail:contract)

;; The message of an exception.
(define (exn-message exception) (%part 'exn-message exn exception 0))
;; The continuation marks of an exception.
(define (exn-continuation-marks exception) (%part 'exn-continuation-marks exn exception 1))
;; True for any exception.
(define (exn? value) (%is? exn value))
;; True for any error.
(define (exn:fail? value) (%is? exn:fail value))
;; True for an error from raise-user-error.
(define (exn:fail:user? value) (%is? exn:fail:user value))
;; True for an error from misusing a procedure.
(define (exn:fail:contract? value) (%is? exn:fail:contract value))
;; True for an error from a wrong number of arguments or values.
(define (exn:fail:contract:arity? value) (%is? exn:fail:contract:arity value))
;; True for an error from dividing by an exact zero.
(define (exn:fail:contract:divide-by-zero? value) (%is? exn:fail:contract:divide-by-zero value))
;; True for an error from using an undefined variable.
(define (exn:fail:contract:variable? value) (%is? exn:fail:contract:variable value))
;; True for an error from a broken contract.
(define (exn:fail:contract:blame? value) (%is? exn:fail:contract:blame value))
;; True for an error from malformed code.
(define (exn:fail:syntax? value) (%is? exn:fail:syntax value))
;; True for an error from read.
(define (exn:fail:read? value) (%is? exn:fail:read value))
;; True for an error from a file.
(define (exn:fail:filesystem? value) (%is? exn:fail:filesystem value))
;; True for an error from a match that no clause fits.
(define (exn:misc:match? value) (%is? exn:misc:match value))
;; Always #f: no handler sees the Stop button.
(define (exn:break? value) #f)

;; Gives VALUE, which may be anything, to the innermost handler that takes it.
(define (raise value (barrier? #t)) (%raise value))
(define-alias %raise scheme:raise)

(define (%error-message who source details)
  (cond ((string? source) (apply string-append source (map (lambda (v) (format " ~e" v)) details)))
        ((not (symbol? source)) (%wrong-type who '|(or/c symbol? string?)| source))
        ((null? details) (format "error: ~a" source))
        ((string? (car details)) (format "~a: ~a" source (apply format details)))
        (else (%wrong-type who 'string (car details)))))

;; Raises an error: (error 'who "format ~a" value ...) or (error "message" value ...).
(define (error source . details) (%raise (exn:fail (%error-message 'error source details) %marks)))

;; Like error, for a mistake of the program's user.
(define (raise-user-error source . details)
  (%raise (exn:fail:user (%error-message 'raise-user-error source details) %marks)))

(define (%misuse form . values) (%raise (exn:fail:contract (apply format form values) %marks)))

;; Raises an error: WHO was given VALUE, not what the string EXPECTED describes.
(define (raise-argument-error who expected value . arguments)
  (%misuse "~a: contract violation\n  expected: ~a\n  given: ~e"
           who expected (if (null? arguments) value (list-ref arguments value))))

;; Like raise-argument-error, in older words.
(define (raise-type-error who expected value)
  (%misuse "~a: expected argument of type <~a>; given: ~e" who expected value))

;; Raises an error with a MESSAGE, followed by the names and values of some FIELDS.
(define (raise-arguments-error who message . fields)
  (let loop ((text (format "~a: ~a" who message)) (fields fields))
    (if (null? fields)
        (%misuse "~a" text)
        (loop (format "~a\n  ~a: ~e" text (car fields) (cadr fields)) (cddr fields)))))

;; (with-handlers ([predicate handler] ...) body ...): Runs BODY; handles a raised value that fits.
(define-syntax with-handlers
  (syntax-rules ()
    ((_ ((predicate handler) ...) body ...)
     (%with-handlers (list (cons predicate handler) ...) (lambda () body ...)))))

(define-alias with-handlers* with-handlers)

(define (%with-handlers clauses body)
  (%guard body
          (lambda (raised)
            (let ((clause (findf (lambda (clause) ((car clause) raised)) clauses)))
              (and clause (lambda () ((cdr clause) raised)))))))

;; Calls THUNK with HANDLER installed, which runs where the raise happens.
(define (call-with-exception-handler handler thunk) (with-exception-handler handler thunk))

;;; racket/generator

(define %yielder (make-parameter #f))

;; (generator formals body ...): A procedure that runs BODY up to the next yield at each call.
(define-syntax %generator/generator
  (syntax-rules ()
    ((_ formals body ...) (%make-generator (lambda formals body ...)))))

;; (infinite-generator body ...): A generator that repeats BODY without end.
(define-syntax %generator/infinite-generator
  (syntax-rules ()
    ((_ body ...) (%make-generator (lambda () (let loop () body ... (loop)))))))

;; (in-generator body ...): A sequence of the values that BODY yields.
(define-syntax %generator/in-generator
  (syntax-rules ()
    ((_ body ...) (%sequence (lambda () (%make-generator (lambda () body ... #!default)))))))

(define (%make-generator start)
  (define return #f)
  (define (yielder . results)
    (call/cc (lambda (k) (set! resume k) (apply return results))))
  (define (resume . arguments)
    (receive results (parameterize ((%yielder yielder)) (apply start arguments))
      (set! resume (lambda ignored (apply return results)))
      (resume)))
  (lambda arguments (call/cc (lambda (k) (set! return k) (apply resume arguments)))))

;; Returns RESULTS from the running generator, which goes on from here at its next call.
(define (%generator/yield . results)
  (apply (or (%yielder) (error 'yield "must be called in the context of a generator")) results))

;; A procedure that returns the next element of SEQUENCE at each call.
(define (%generator/sequence->generator sequence)
  (%make-generator (lambda () (for ((element sequence)) (%generator/yield element)))))

;;; racket/trace

;; (trace name ...): Prints every call of the procedures, and what it returns.
(define-syntax %trace/trace
  (syntax-rules ()
    ((_ name ...) (begin (set! name (%traced 'name name)) ...))))

;; (untrace name ...): Undoes trace.
(define-syntax %trace/untrace
  (syntax-rules ()
    ((_ name ...) (begin (set! name (%untraced name)) ...))))

;;; Time

;; The whole seconds since 1970 began.
(define-alias current-seconds current-time)
;; The milliseconds since 1970 began, as an inexact number.
(define (current-inexact-milliseconds) (* 1.0 (current-milliseconds)))
;; The milliseconds since the program started.
(define (current-process-milliseconds) (quotient (current-jiffy) 1000))
;; Does nothing: Java collects garbage when it needs to.
(define (collect-garbage . kind) (void))

;; (time body ...): Runs BODY and prints how many milliseconds it took.
(define-syntax time
  (syntax-rules ()
    ((_ body ...)
     (let ((start (current-process-milliseconds)))
       (begin0 (let () body ...)
               (printf "real time: ~a\n" (- (current-process-milliseconds) start)))))))

;; Four values: a list of what PROCEDURE returns, the milliseconds it took (twice), and 0.
(define (time-apply procedure arguments)
  (let* ((start (current-process-milliseconds))
         (results (receive all (apply procedure arguments) all))
         (taken (- (current-process-milliseconds) start)))
    (values results taken taken 0)))

;; A date and a time of day.
(define date
  (%struct 'date #f '(second minute hour day month year week-day year-day dst? time-zone-offset) #t))
;; A date with nanoseconds and the name of its time zone.
(define date* (%struct 'date* date '(nanosecond time-zone-name) #t))
;; The date at SECONDS since 1970 began: in local time, or else in UTC.
(define (seconds->date seconds (local? #t)) (apply date* (%date-fields seconds local?)))
;; The date now.
(define (%date/current-date) (seconds->date (current-second)))
;; True if VALUE is a date.
(define (date? value) (%is? date value))
;; The second of a date, from 0.
(define (date-second value) (%part 'date-second date value 0))
;; The minute of a date, from 0.
(define (date-minute value) (%part 'date-minute date value 1))
;; The hour of a date, from 0.
(define (date-hour value) (%part 'date-hour date value 2))
;; The day of a date's month, from 1.
(define (date-day value) (%part 'date-day date value 3))
;; The month of a date, from 1.
(define (date-month value) (%part 'date-month date value 4))
;; The year of a date.
(define (date-year value) (%part 'date-year date value 5))
;; The day of a date's week; Sunday is 0.
(define (date-week-day value) (%part 'date-week-day date value 6))
;; The day of a date's year, from 0.
(define (date-year-day value) (%part 'date-year-day date value 7))
