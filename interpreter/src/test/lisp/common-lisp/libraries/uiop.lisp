(uiop:split-string "a b  c")                         ;=> ("a" "b" "" "c")
(uiop:split-string "a b  c d" :max 2)                ;=> ("a b c" "d")
(uiop:split-string "a,b," :separator ",")            ;=> ("a" "b" "")
(uiop:split-string "")                               ;=> NIL
(uiop:strcat "a" nil #\b)                            ;=> "ab"
(uiop:string-prefix-p "ab" "abc")                    ;=> T
(uiop:string-suffix-p "c" "abc")                     ;=> NIL
(uiop:if-let (x (find 2 '(1 2))) (* x 2) :none)      ;=> 4
(uiop:while-collecting (a b) (a 1) (b 2) (a 3))      ;=> (1 3), (2)
(uiop:symbol-call :cl '#:+ 1 2)                      ;=> 3
(uiop:version< "3.9" "3.10")                         ;=> T
(uiop:subpathname "/a/b.c" "d/e.f")                  ;=> #P"/a/d/e.f"
(uiop:ensure-directory-pathname "/a/b.c")            ;=> #P"/a/b.c/"
(uiop:pathname-parent-directory-pathname "/a/b/")    ;=> #P"/a/"
(uiop:run-program "ls")                              ;!> SIMPLE-ERROR: does not start other programs

(defvar *file* (uiop:subpathname (uiop:temporary-directory)
                                 (format nil "uiop-~D.txt" (random (expt 2 60) (make-random-state t)))))
(uiop:with-output-file (out *file*) (format out "(1 2)~C~%3~%" #\Return))
(uiop:read-file-lines *file*)                        ;=> ("(1 2)" "3")
(uiop:read-file-line *file* :at 1)                   ;=> "3"
(uiop:read-file-forms *file*)                        ;=> ((1 2) 3)
(uiop:read-file-form *file* :at '(0 1))              ;=> 2
(length (uiop:read-file-string *file*))              ;=> 8
(uiop:directory-exists-p *file*)                     ;=> NIL
(uiop:delete-file-if-exists *file*)                  ;=> T
(uiop:file-exists-p *file*)                          ;=> NIL
(uiop:read-file-lines *file*)                        ;!> FILE-ERROR
