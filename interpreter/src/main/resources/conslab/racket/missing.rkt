;;; Forms of Racket that Conslab lacks. Each reports its comment when it is used.

;; Conslab's Racket does not have classes and objects.
(define-alias class %missing)
(define-alias class* class)
(define-alias interface class)
(define-alias make-object class)
(define-alias define/public class)
(define-alias send class)
(define-alias send* class)
(define-alias new class)

;; Conslab's Racket does not have macros that compute on syntax objects; use syntax-rules.
(define-alias syntax-case %missing)
(define-alias syntax syntax-case)
(define-alias quasisyntax syntax-case)
(define-alias with-syntax syntax-case)
(define-alias syntax-parse syntax-case)
(define-alias define-syntax-parser syntax-case)
(define-alias define-syntax-parse-rule syntax-case)
(define-alias define-simple-macro syntax-case)
(define-alias define-syntaxes syntax-case)
(define-alias define-for-syntax syntax-case)
(define-alias begin-for-syntax syntax-case)
(define-alias define-match-expander syntax-case)

;; Conslab's Racket does not have 2htdp/universe and its interactive programs.
(define-alias big-bang %missing)

;; Conslab's Racket does not have Typed Racket.
(define-alias define-type %missing)

;; Conslab's Racket does not have units.
(define-alias define-unit %missing)
(define-alias define-signature define-unit)

;; Conslab's Racket does not have generic interfaces.
(define-alias define-generics %missing)

;; Conslab's Racket does not have dependent and case contracts; use -> or ->*.
(define-alias ->i %missing)
(define-alias ->d ->i)
(define-alias case-> ->i)

;; Conslab's Racket does not have continuation marks or prompts; call/cc and let/ec work.
(define-alias with-continuation-mark %missing)
(define-alias call-with-continuation-prompt with-continuation-mark)
(define-alias call-with-composable-continuation with-continuation-mark)

;; Conslab's Racket does not have threads.
(define-alias thread-wait %missing)
(define-alias make-channel thread-wait)
(define-alias make-semaphore thread-wait)
