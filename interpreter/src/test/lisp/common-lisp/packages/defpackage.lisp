;;; DEFPACKAGE and the names of packages (CLHS 11).

(package-name (defpackage :shapes-test (:use :cl) (:nicknames :shapes-nick) (:shadow #:list) (:export #:area #:list) (:documentation "Shapes.")))
;=> "SHAPES-TEST"
(list (package-nicknames :shapes-test) (mapcar #'package-name (package-use-list :shapes-nick)))
;=> (("SHAPES-NICK") ("COMMON-LISP"))
(read-from-string "(shapes-nick:area shapes-test:list shapes-test::hidden shapes-test::car)")
;=> (SHAPES-TEST:AREA SHAPES-TEST:LIST SHAPES-TEST::HIDDEN CAR), 72
(package-name (defpackage :shapes-client (:use) (:import-from :shapes-test #:area) (:local-nicknames (:s :shapes-test))))
;=> "SHAPES-CLIENT"
(let ((*package* (find-package :shapes-client))) (prin1-to-string (read-from-string "(area s:list)")))
;=> "(AREA S:LIST)"
(handler-case (eval '(defpackage :never (:intern #:a) (:export #:a))) (program-error () :refused))
;=> :REFUSED
(handler-case (eval '(defpackage :never (:import-from :cl #:missing))) (package-error () :refused))
;=> :REFUSED
(handler-case (make-package :shapes-nick) (package-error () :refused)) ;=> :REFUSED
(handler-case (eval '(in-package :missing-package)) (package-error () :refused)) ;=> :REFUSED
(package-name (rename-package :shapes-client :shapes-user)) ;=> "SHAPES-USER"
(mapcar #'delete-package '(:shapes-user :shapes-test)) ;=> (T T)

;; The short name of JUPYTER gives way to a program's own package.
(let ((own (make-package "J")))
  (list (eq own (find-package "J")) (delete-package own) (package-name (find-package "J"))))
;=> (T T "JUPYTER")
