;;; (ice-9 match). A pattern looks like the data that it fits.

;; (match value (pattern body ...) ...): Runs the first clause whose pattern fits VALUE.
(define-syntax %match/match
  (lambda (form)
    (syntax-case form (=>)
      ((_ value) #'(throw 'match-error "match" "no matching pattern" value))
      ((_ value (pattern (=> next) body ...) clause ...)
       #`(let* ((subject value) (next (lambda () (%match/match subject clause ...))))
           #,(%match-code #'pattern #'subject '() (lambda (bound) #'(let () body ...)) #'(next))))
      ((_ value (pattern body ...) clause ...)
       #`(let ((subject value))
           (define (next) (%match/match subject clause ...))
           #,(%match-code #'pattern #'subject '() (lambda (bound) #'(let () body ...)) #'(next)))))))

;;; The code that matches the value of the variable SUBJECT. SUCCESS makes what follows from the
;;; names that are bound by then, and FAILURE is a call.

(define (%match-code pattern subject bound success failure)
  (define (test condition) #`(if #,condition #,(success bound) #,failure))
  (define (all patterns expressions) (%match-all patterns expressions bound success failure))
  (define (when-true condition patterns expressions) #`(if #,condition #,(all patterns expressions) #,failure))
  (define (subjects patterns) (map (const subject) patterns))
  (syntax-case pattern (quote quasiquote and or not ? = $ _)
    (_ (eq? (syntax->datum pattern) '_) (success bound))
    (name (identifier? #'name)
          (if (memq pattern bound)
              (test #`(equal? name #,subject))
              #`(let ((name #,subject)) #,(success (cons pattern bound)))))
    ((quote datum) (test #`(equal? #,subject 'datum)))
    ((quasiquote template) (all (list (%unquoted #'template)) (list subject)))
    ((and p ...) (all #'(p ...) (subjects #'(p ...))))
    ((? holds? p ...) (when-true #`(holds? #,subject) #'(p ...) (subjects #'(p ...))))
    ((= part p) (all #'(p) (list #`(part #,subject))))
    (($ type p ...)
     (when-true #`((%predicate type 'match) #,subject)
                #'(p ...)
                (map (lambda (i) #`((%accessor type 'match #,i) #,subject)) (iota (length #'(p ...))))))
    ((not p ...) #`(if (%match/match #,subject (p #t) ... (other #f)) #,failure #,(success bound)))
    ((or) failure)
    ((or p q ...)
     (with-syntax (((done next) (generate-temporaries '(done next)))
                   ((name ...) (%pattern-names #'p bound)))
       #`(let ()
           (define (done name ...) #,(success (append #'(name ...) bound)))
           (define (next) #,(%match-code #'(or q ...) subject bound (const #'(done name ...)) failure))
           #,(%match-code #'p subject bound (const #'(done name ...)) #'(next)))))
    ((p dots . tail) (%dots? #'dots) (%match-run #'p #'dots #'tail subject bound success failure))
    ((p . q) (when-true #`(pair? #,subject) #'(p q) (list #`(car #,subject) #`(cdr #,subject))))
    (#(p ...) (when-true #`(vector? #,subject) #'((p ...)) (list #`(vector->list #,subject))))
    (datum (test #`(equal? #,subject 'datum)))))

(define (%dots? form) (memq (syntax->datum form) '(... ___ ..1)))

(define (%match-all patterns expressions bound success failure)
  (if (null? patterns)
      (success bound)
      (let ((part (%fresh-name)))
        #`(let ((#,part #,(car expressions)))
            #,(%match-code (car patterns) part bound
                           (lambda (bound) (%match-all (cdr patterns) (cdr expressions) bound success failure))
                           failure)))))

(define (%pattern-names pattern bound)
  (let ((names '()))
    (%match-code pattern #f bound (lambda (all) (set! names (lset-difference eq? all bound))) #f)
    names))

(define (%pair-count list)
  (do ((rest list (cdr rest)) (count 0 (+ count 1))) ((not (pair? rest)) count)))

(define (%match-run pattern dots tail subject bound success failure)
  (let ((names (%pattern-names pattern '())))
    (with-syntax (((name ...) names)
                  ((found ...) (generate-temporaries names))
                  ((loop rest left) (generate-temporaries '(loop rest left))))
      #`(let ((left (- (%pair-count #,subject) #,(%pair-count tail))))
          (if (< left #,(if (eq? (syntax->datum dots) '..1) 1 0))
              #,failure
              (let loop ((rest #,subject) (left left) (found '()) ...)
                (if (= left 0)
                    #,(%match-all (append names (list tail)) #'((reverse found) ... rest) bound success failure)
                    #,(%match-all (list pattern) #'((car rest)) '()
                                  (const #'(loop (cdr rest) (- left 1) (cons name found) ...))
                                  failure))))))))

(define (%unquoted template)
  (syntax-case template (unquote unquote-splicing)
    ((unquote p) #'p)
    (((unquote-splicing p)) #'p)
    (((unquote-splicing p) . more) (cons* #'p '... (%unquoted #'more)))
    ((p . q) (cons (%unquoted #'p) (%unquoted #'q)))
    (#(p ...) (list->vector (%unquoted #'(p ...))))
    (datum (if (or (%dots? template) (null? template)) template #''datum))))

;; (match-lambda (pattern body ...) ...): A procedure that matches its one argument.
(define-syntax %match/match-lambda
  (syntax-rules () ((_ clause ...) (lambda (argument) (%match/match argument clause ...)))))

;; (match-lambda* (pattern body ...) ...): A procedure that matches the list of its arguments.
(define-syntax %match/match-lambda*
  (syntax-rules () ((_ clause ...) (lambda arguments (%match/match arguments clause ...)))))

;; (match-let ((pattern value) ...) body ...): Like let, with patterns in place of names.
(define-syntax %match/match-let
  (syntax-rules ()
    ((_ ((pattern value) ...) body ...) (%match/match (list value ...) ((pattern ...) body ...)))
    ((_ name ((pattern value) ...) body ...)
     ((letrec ((name (%match/match-lambda* ((pattern ...) body ...)))) name) value ...))))

;; (match-let* ((pattern value) ...) body ...): Like let*, with patterns in place of names.
(define-syntax %match/match-let*
  (syntax-rules ()
    ((_ () body ...) (let () body ...))
    ((_ (first more ...) body ...) (%match/match-let (first) (%match/match-let* (more ...) body ...)))))
