;;; Hash tables under the names of SRFI 69, MIT Scheme, Guile and R6RS.

;; The value under KEY; if there is none, what the thunk FAILURE returns, or else an error.
(define (hash-table-ref table key . failure-and-success)
  (cond ((hash-table-exists? table key)
         (let ((value (hash-table-ref/default table key #f)))
           (if (> (length failure-and-success) 1) ((cadr failure-and-success) value) value)))
        ((pair? failure-and-success) ((car failure-and-success)))
        (else (%fail 'hash-table-ref "The table has no key ~S." key))))

;; Stores what PROCEDURE makes of the value under KEY, or of what the thunk FAILURE returns.
(define (hash-table-update! table key procedure . failure)
  (hash-table-set! table key (procedure (apply hash-table-ref table key failure))))

;; Stores what PROCEDURE makes of the value under KEY, or of DEFAULT.
(define (hash-table-update!/default table key procedure default)
  (hash-table-set! table key (procedure (hash-table-ref/default table key default))))

;; A list of the keys, oldest first.
(define (hash-table-keys table) (map car (hash-table->alist table)))

;; A list of the values, in the order of their keys.
(define (hash-table-values table) (map cdr (hash-table->alist table)))

;; Calls PROCEDURE with each key and its value.
(define (hash-table-walk table procedure) (hash-for-each procedure table))

;; Combines the entries: (combine key value result-so-far).
(define (hash-table-fold table combine initial) (hash-fold combine initial table))

;; A table of the pairs in ALIST; the first for each key counts.
(define (alist->hash-table alist . same-and-hash)
  (let ((table (apply make-hash-table same-and-hash)))
    (for-each (lambda (entry)
                (unless (hash-table-exists? table (car entry))
                  (hash-table-set! table (car entry) (cdr entry))))
              alist)
    table))

(define-alias hash-table-contains? hash-table-exists?)
(define-alias hash-table-count hash-table-size)
(define-alias hash-table/get hash-table-ref/default)
(define-alias hash-table/put! hash-table-set!)
(define-alias string-hash equal-hash)
(define-alias symbol-hash equal-hash)

;; An empty table whose keys are compared by equal?.
(define (make-equal-hash-table . size) (make-hash-table))
;; An empty table whose keys are compared by eqv?.
(define (make-strong-eqv-hash-table . size) (make-hash-table eqv?))

;; The value under KEY, or else DEFAULT, or else #f.
(define (hash-ref table key . default)
  (hash-table-ref/default table key (and (pair? default) (car default))))

;; Stores VALUE under KEY, and returns it.
(define (hash-set! table key value)
  (hash-table-set! table key value)
  value)

;; Removes KEY, and returns the (key . value) that it had, or #f.
(define (hash-remove! table key)
  (%keep (hash-get-handle table key) (hash-table-delete! table key)))

;; A new pair of KEY and its value, or #f.
(define (hash-get-handle table key)
  (and (hash-table-exists? table key) (cons key (hash-ref table key))))

;; A list of what PROCEDURE returns for each key and its value.
(define (hash-map->list procedure table)
  (map (lambda (entry) (procedure (car entry) (cdr entry))) (hash-table->alist table)))

;; Calls PROCEDURE with each key and its value.
(define (hash-for-each procedure table) (hash-map->list procedure table) #!void)

;; Combines the entries: (combine key value result-so-far).
(define (hash-fold combine initial table)
  (fold (lambda (entry result) (combine (car entry) (cdr entry) result))
        initial
        (hash-table->alist table)))

;; How many keys and values satisfy PREDICATE.
(define (hash-count predicate table) (count values (hash-map->list predicate table)))

(define-alias hash-clear! hash-table-clear!)
(define-alias hashq-ref hash-ref)
(define-alias hashv-ref hash-ref)
(define-alias hashq-set! hash-set!)
(define-alias hashv-set! hash-set!)
(define-alias hashq-remove! hash-remove!)
(define-alias hashv-remove! hash-remove!)

;; An empty table whose keys are compared by eq?.
(define (make-eq-hashtable . size) (make-hash-table eq?))
(define-alias make-eqv-hashtable make-strong-eqv-hash-table)
;; An empty table whose keys are hashed by HASH and compared by SAME?.
(define (make-hashtable hash same? . size) (make-hash-table same? hash))
;; A vector of the keys.
(define (hashtable-keys table) (list->vector (hash-table-keys table)))
;; Two values: a vector of the keys, and one of their values.
(define (hashtable-entries table)
  (values (hashtable-keys table) (list->vector (hash-table-values table))))
(define-alias hashtable? hash-table?)
(define-alias hashtable-ref hash-table-ref/default)
(define-alias hashtable-set! hash-table-set!)
(define-alias hashtable-delete! hash-table-delete!)
(define-alias hashtable-contains? hash-table-exists?)
(define-alias hashtable-update! hash-table-update!/default)
(define-alias hashtable-size hash-table-size)
(define-alias hashtable-copy hash-table-copy)
(define-alias hashtable-clear! hash-table-clear!)
