;; The answers are those of Emacs 28.
(list (concat "a" '(98) [99] nil) (substring "hello" 1 -1) (upcase "aé") (downcase ?A) (capitalize "hELLO wORLD-x") (string-to-number "12abc") (string-to-number "1.5e2") (string-to-number "ff" 16) (string-to-number "x") (number-to-string 1.0) (string= 'a "a") (string< "a" "b") (make-string 2 ?x) (string ?a ?b) (string-to-list "ab") (string-search "l" "hello"))
;=> ("abc" "ell" "AÉ" 97 "Hello World-X" 12 150.0 255 0 "1.0" t t "xx" "ab" (97 98) 2)

(list (split-string " a  b ") (split-string "a,b,,c" ",") (split-string "a,b,,c," "," t) (split-string "abc" "") (split-string "abc" "" t) (split-string "" ",") (split-string ",a," ",") (split-string " a , b" "," t " +"))
;=> (("a" "b") ("a" "b" "" "c") ("a" "b" "c") ("" "a" "b" "c" "") ("a" "b" "c") ("") ("" "a" "") ("a" "b"))

(progn (require 'subr-x) (list (string-trim "  a b \n") (string-join '("a" "b") ", ") (string-prefix-p "ab" "abc") (string-suffix-p "bc" "abc") (string-remove-prefix "a" "ab") (string-empty-p "") (string-blank-p " ") (string-pad "a" 3) (string-replace "a" "o" "banana") (thread-first 5 (- 1) 1+) (thread-last '(1 2) (mapcar '1+) reverse)))
;=> ("a b" "a, b" t t "b" t 0 "a " "bonono" 5 (3 2))

(list (format "%s %S %d %5d|%-5d|%05d %x %X %o %c %%" "a" "a" 1.9 2 3 -4 255 255 8 ?z) (format "%.2f %e %g %g %8.3f %+d %.3s %2$s" 1.005 1234.5 0.00001 100000.0 3.14159 3 "abcdef") (format "%s %s" '(1 "a") [1.0]) (format "%g %g" 1e10 1.5))
;=> ("a \"a\" 1 2|3 |-0004 ff FF 10 z %" "1.00 1.234500e+03 1e-05 100000 3.142 +3 abc 1234.5" "(1 a) [1.0]" "1e+10 1.5")

(with-output-to-string (princ "a") (prin1 "b") (print 'c) (terpri))
;=> "a\"b\" c "

(progn (princ 1) (print "x") (prin1-to-string '(a "b")))
;=> "(a \"b\")"
;>> 1 "x"

(let ((s "key=Value 12")) (list (string-match "\\([a-z]+\\)=\\(\\w+\\)" s) (match-string 2 s) (match-beginning 1) (match-end 0) (match-data) (string-match-p "[[:digit:]]\\{2\\}$" s) (string-match "^V" s) (string-match "VALUE" s) (let ((case-fold-search nil)) (string-match "VALUE" s)) (string-match "a\\|=" s) (string-match "\\<1" s) (string-match "[]x=-]" s) (string-match "(" "a(")))
;=> (0 "Value" 0 9 (0 9 0 3 4 9) 10 nil 4 nil 3 10 3 1)

(list (replace-regexp-in-string "o+" "0" "foo boo") (replace-regexp-in-string "\\(a\\)\\(b\\)" "\\2\\1\\&" "ab") (replace-regexp-in-string "[a-z]+" 'upcase "ab cd") (replace-regexp-in-string "hello" "bye" "Hello HELLO") (replace-regexp-in-string "^" ">" "a\nb") (replace-regexp-in-string "\\s-+" "" " a b") (replace-regexp-in-string "x*" "-" "ab") (regexp-quote "a.b*"))
;=> ("f0 b0" "baab" "AB CD" "Bye BYE" ">a >b" "ab" "-a-b" "a\\.b\\*")

(with-temp-buffer (insert "one two\nthree" ?!) (goto-char (point-min)) (list (re-search-forward "t\\(w.\\)") (match-string 1) (point) (search-forward "zzz" nil t) (progn (replace-match "2") (buffer-string)) (progn (forward-line) (point)) (looking-at "thr") (line-end-position) (search-backward "one") (count-lines 1 (point-max)) (char-after) (buffer-size) (progn (delete-char 2) (buffer-substring 1 3))))
;=> (8 "wo" 8 nil "one 2 three!" 7 t 13 1 2 111 12 "e ")

(with-temp-buffer (insert "a1b22c") (goto-char 1) (let (r) (while (re-search-forward "[0-9]+" nil t) (push (match-string 0) r)) r))
;=> ("22" "1")
