;;; A few procedures of Guile's that code on forums uses without saying so.

(define-alias and-map every)
(define-alias or-map any)
(define-alias primitive-eval eval)
(define-alias current-module interaction-environment)
(define-alias load-from-path load)
(define-alias getenv get-environment-variable)

;; The whole seconds since 1970 began.
(define (current-time) (exact (floor (current-second))))

;; Leaves the innermost catch for KEY, a symbol. Its handler gets KEY and the ARGUMENTS.
(define (throw key . arguments) (apply error key arguments))

;; Calls THUNK. After a throw to KEY, or any throw or error if KEY is #t, calls HANDLER instead.
(define (catch key thunk handler)
  (%guard thunk
          (lambda (raised)
            (let ((arguments
                   (cond ((not (error-object? raised)) (list '%exception raised))
                         ((symbol? (error-object-message raised))
                          (cons (error-object-message raised) (error-object-irritants raised)))
                         (else (let ((irritants (error-object-irritants raised)))
                                 (list (%error-key raised) #f
                                       (string-join (cons "~A" (map (const "~S") irritants)))
                                       (cons (error-object-message raised) irritants)
                                       #f))))))
              (and (or (eq? key #t) (eq? key (car arguments)))
                   (lambda () (apply handler arguments)))))))

(define-alias assq-set! assoc-set!)
(define-alias assv-set! assoc-set!)

;; (defmacro name formals body ...): Like define-macro.
(define-syntax defmacro
  (syntax-rules ()
    ((_ name formals body ...) (define-macro (name . formals) body ...))))

;; (false-if-exception expression): The value of EXPRESSION, or #f if it raises.
(define-syntax false-if-exception
  (syntax-rules () ((_ expression) (guard (raised (#t #f)) expression))))

;; Like raise; with #:continuable? #t, like raise-continuable.
(define (raise-exception object . options)
  (if (cond ((memq '#:continuable? options) => cadr) (else #f)) (raise-continuable object) (raise object)))

(define-alias define-public define)

;; A procedure that returns true where PREDICATE returns #f.
(define (negate predicate) (lambda arguments (not (apply predicate arguments))))
;; What PROCEDURE makes of VALUE, unless that is #f.
(define (and=> value procedure) (and value (procedure value)))
;; The first of the ARGUMENTS, or #f.
(define (noop . arguments) (and (pair? arguments) (car arguments)))
;; What a procedure returns when it has nothing to return.
(define *unspecified* #!void)
;; True for *unspecified*.
(define (unspecified? object) (eq? object #!void))
;; True if SYMBOL names a variable of the notebook.
(define (defined? symbol) (false-if-exception (begin (eval symbol) #t)))
;; The keyword with the name of SYMBOL.
(define (symbol->keyword symbol) (read (open-input-string (string-append "#:" (symbol->string symbol)))))
;; The symbol with the name of KEYWORD.
(define (keyword->symbol keyword) (string->symbol (substring (object->string keyword) 2)))
;; The symbol whose name has the CHARS.
(define (list->symbol chars) (string->symbol (list->string chars)))
;; The microseconds since some fixed moment.
(define-alias get-internal-real-time current-jiffy)
;; How many units of get-internal-real-time make a second.
(define internal-time-units-per-second (jiffies-per-second))

;; Evaluates the forms in STRING, and returns the value of the last.
(define (eval-string string)
  (let ((port (open-input-string string)))
    (do ((form (read port) (read port)) (value #!void (eval form))) ((eof-object? form) value))))

;; A variable whose value with-fluids can change for a time.
(define (make-fluid . value) (make-parameter (apply noop value)))
;; The value of FLUID.
(define (fluid-ref fluid) (fluid))
;; Changes the value of FLUID.
(define (fluid-set! fluid value) (fluid value))
;; Like parameterize, for fluids.
(define-alias with-fluids parameterize)

;;; Numbers

(define-alias logcount cl:logcount)
(define-alias logbit? cl:logbitp)
(define-alias integer-expt expt)
(define-alias inf? infinite?)
(define-alias euclidean/ %rnrs/div-and-mod)
(define-alias euclidean-quotient %rnrs/div)
(define-alias euclidean-remainder %rnrs/mod)
;; Positive infinity.
(define (inf) +inf.0)

;; BASE to the power EXPONENT, modulo MODULUS.
(define (modulo-expt base exponent modulus)
  (cond ((negative? exponent) (%wrong-type 'modulo-expt 'exact-nonnegative-integer exponent))
        ((= exponent 0) (modulo 1 modulus))
        (else (let ((half (modulo-expt base (quotient exponent 2) modulus)))
                (modulo (* half half (if (odd? exponent) base 1)) modulus)))))

;; An integer from 0 up to, but not including, LIMIT.
(define (%srfi-27/random-integer limit) (random limit))
;; An inexact number between 0 and 1.
(define (%srfi-27/random-real) (random 1.0))

;;; Lists

(define-alias sort-list sort)
;; LIST without the elements that are eqv? to OBJECT.
(define (delv object list) (delete object list eqv?))
;; Like delq, but reuses the pairs of LIST.
(define (delq! object list) (delete! object list eq?))
;; A copy of TREE that shares no pair with it.
(define (copy-tree tree) (if (pair? tree) (cons (copy-tree (car tree)) (copy-tree (cdr tree))) tree))
;; ALIST without its first pair for KEY.
(define (assoc-remove! alist key) (delq! (assoc key alist) alist))
;; Like assoc-remove!, comparing by eq?.
(define (assq-remove! alist key) (delq! (assq key alist) alist))

;;; Ports

;; All the characters that are left in PORT.
(define (%textual-ports/get-string-all port)
  (list->string (unfold eof-object? values (lambda (char) (read-char port)) (read-char port))))

;; Like format, but returns #t when it has printed.
(define (%format/format destination . arguments)
  (let ((text (apply format destination arguments)))
    (or (unspecified? text) text)))

;;; SRFI 43, whose procedures get the index first.

;; Combines from the left: (combine index result-so-far element).
(define (%srfi-43/vector-fold combine initial . vectors)
  (apply fold-left (lambda (result index . elements) (apply combine index result elements))
         initial (vector->list (%indexes vectors)) (map vector->list vectors)))

(define (%indexes vectors) (list->vector (iota (apply min (map vector-length vectors)))))

;; A vector of what PROCEDURE returns for each index and element.
(define (%srfi-43/vector-map procedure . vectors) (apply vector-map procedure (%indexes vectors) vectors))
;; Calls PROCEDURE with each index and element.
(define (%srfi-43/vector-for-each procedure . vectors) (apply vector-for-each procedure (%indexes vectors) vectors))

;; The index of the first element that satisfies PREDICATE, or #f.
(define (%srfi-43/vector-index predicate vector) (list-index predicate (vector->list vector)))

;; Exchanges two elements of VECTOR.
(define (%srfi-43/vector-swap! vector i j)
  (let ((element (vector-ref vector i)))
    (vector-set! vector i (vector-ref vector j))
    (vector-set! vector j element)))

;;; Delimited continuations. The list has the continuation of each reset that is running.

(define %pending-resets '())

(define (%finish-reset thunk)
  (let* ((value (thunk)) (return (car %pending-resets)))
    (set! %pending-resets (cdr %pending-resets))
    (return value)))

(define (%reset thunk)
  (call/cc (lambda (return)
             (set! %pending-resets (cons return %pending-resets))
             (%finish-reset thunk))))

(define (%shift receiver)
  (when (null? %pending-resets) (error "There is no reset around this shift."))
  (call/cc (lambda (k)
             (%finish-reset (lambda () (receiver (lambda results (%reset (lambda () (apply k results))))))))))

;; (reset body ...): Runs BODY as the limit of what shift captures.
(define-syntax %control/reset
  (syntax-rules () ((_ body ...) (%reset (lambda () body ...)))))

;; (shift name body ...): Leaves the innermost reset for BODY; NAME runs what was left undone.
(define-syntax %control/shift
  (syntax-rules () ((_ name body ...) (%shift (lambda (name) body ...)))))
