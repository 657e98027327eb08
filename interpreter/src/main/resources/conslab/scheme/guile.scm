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
                         (else (list 'misc-error #f "~A" (list (condition/report-string raised)) #f)))))
              (and (or (eq? key #t) (eq? key (car arguments)))
                   (lambda () (apply handler arguments)))))))

(define-alias assq-set! assoc-set!)
(define-alias assv-set! assoc-set!)

;; (defmacro name formals body ...): Like define-macro.
(define-syntax defmacro
  (syntax-rules ()
    ((_ name formals body ...) (define-macro (name . formals) body ...))))
