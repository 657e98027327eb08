;; The answers are those of Emacs 28.
(condition-case e (/ 1 0) (arith-error e))
;=> (arith-error)

(condition-case e (car 1) (error e))
;=> (wrong-type-argument listp 1)

(condition-case e (+ 1 "a") (wrong-type-argument e))
;=> (wrong-type-argument number-or-marker-p "a")

(condition-case e (aref [1] 3) (error e))
;=> (args-out-of-range [1] 3)

(condition-case e (foo 1) (error e))
;=> (void-function foo)

(condition-case e zork (void-variable e))
;=> (void-variable zork)

(condition-case e (funcall 3) (error e))
;=> (invalid-function 3)

(condition-case e (error "No %s: `%d'" "way" 3) (error (list e (error-message-string e))))
;=> ((error "No way: ‘3’") "No way: ‘3’")

(condition-case e (length 3) (error (error-message-string e)))
;=> "Wrong type argument: sequencep, 3"

(condition-case e (substring "abc" 2 9) (error e))
;=> (args-out-of-range "abc" 2 9)

(condition-case e (throw 'x nil) (no-catch (car e)))
;=> no-catch

(progn (define-error 'my-err "Mine" 'arith-error) (condition-case e (signal 'my-err '(1 "a")) (arith-error (list e (error-message-string e) (get 'my-err 'error-conditions)))))
;=> ((my-err 1 "a") "Mine: 1, \"a\"" (my-err arith-error error))

(condition-case v (+ 1 2) (:success (* v 2)) (error 0))
;=> 6

(condition-case nil (condition-case nil (car 1) (void-variable 'inner)) ((void-function wrong-type-argument) 'outer))
;=> outer

(condition-case e (user-error "Hi %d" 1) (user-error (error-message-string e)))
;=> "Hi 1"

(let (log) (ignore-errors (unwind-protect (error "x") (push 1 log))) log)
;=> (1)

(catch 'a (dolist (x '(1 2 3)) (when (= x 2) (throw 'a x))))
;=> 2

(condition-case e (format "%d" "a") (error e))
;=> (error "Format specifier doesn’t match argument type")

(condition-case e (with-temp-buffer (search-forward "x")) (error e))
;=> (search-failed "x")

(condition-case e (cl-assert (= 1 2)) (error (car e)))
;=> cl-assertion-failed

(car 1) ;!> wrong-type-argument: Wrong type argument: listp, 1
(switch-to-buffer "x") ;!> void-function: this kernel has no editor
(read "(a") ;!> end-of-file
(condition-case e (length (1 2)) (error e)) ;=> (invalid-function 1)
