;;; Guile's optional and keyword parameters.

;; (define* (name formal ...) body ...): Like define, with the formals of lambda*.
(define-syntax define*
  (syntax-rules ()
    ((_ (name . formals) body ...) (define name (lambda* formals body ...)))
    ((_ name value) (define name value))))

;; (lambda* formals body ...): Like lambda; a name or (name default) may follow #:optional or #:key.
(define-syntax lambda*
  (lambda (form)
    (let loop ((formals (cadr form)) (section #f) (required '()) (optional '()) (keyed '()) (open? #f))
      (define (with-default formal) (if (pair? formal) formal (list formal #f)))
      (syntax-case formals ()
        ((#:rest name) (loop #'name section required optional keyed open?))
        ((#:allow-other-keys . more) (loop #'more section required optional keyed #t))
        ((mark . more) (memq #'mark '(#:optional #:key)) (loop #'more #'mark required optional keyed open?))
        ((formal . more)
         (case section
           ((#f) (loop #'more section (cons #'formal required) optional keyed open?))
           ((#:optional) (loop #'more section required (cons (with-default #'formal) optional) keyed open?))
           (else (loop #'more section required optional (cons (with-default #'formal) keyed) open?))))
        (tail
         (with-syntax (((a ...) (reverse required))
                       (((o o-default) ...) (reverse optional))
                       (((k k-default) ...) (reverse keyed))
                       ((keyword ...) (reverse (map (compose symbol->keyword car) keyed)))
                       ((body ...) (cddr form)))
           (if (null? keyed)
               #'(%lambda (a ... (o o-default) ... . tail) body ...)
               #`(lambda (a ... . given)
                   (let* ((o (if (or (null? given) (keyword? (car given)))
                                 o-default
                                 (%keep (car given) (set! given (cdr given)))))
                          ...
                          (found (%keyword-arguments given '(keyword ...) #,open? #,(not (null? formals))))
                          (k (cond ((assq 'keyword found) => cdr) (else k-default)))
                          ...
                          #,@(if (null? formals) '() #'((tail given))))
                     body ...)))))))))

(define (%keyword-arguments given known open? rest?)
  (let loop ((given given) (found '()))
    (cond ((null? given) found)
          ((not (keyword? (car given)))
           (if rest? (loop (cdr given) found) (error "A keyword is needed here, not" (car given))))
          ((not (or open? (memq (car given) known))) (error "This procedure has no keyword" (car given)))
          ((null? (cdr given)) (error "A value must follow the keyword" (car given)))
          (else (loop (cddr given) (acons (car given) (cadr given) found))))))
