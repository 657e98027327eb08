;;; Conditionals, iteration, case and layout (CLHS 22.3.5 to 22.3.9).

(format nil "~[a~;b~:;c~]~[a~;b~:;c~]~[a~]" 1 7 3) ;=> "bc"
(format nil "~:[no~;yes~] ~@[<~A>~]~@[<~A>~]" nil nil 2) ;=> "no <2>"
(format nil "~{~A~^, ~}" '(1 2 3)) ;=> "1, 2, 3"
(format nil "~{~A~#[~; and ~:;, ~]~}" '(1 2 3)) ;=> "1, 2 and 3"
(format nil "~:{~A=~A~:^;~}" '((a 1) (b 2))) ;=> "A=1;B=2"
(format nil "~2@{~A~}-~A" 1 2 3) ;=> "12-3"
(format nil "~{x~:}~{~}" nil "<~A>" '(1 2)) ;=> "x<1><2>"
(format nil "~A~:*~A~*~A~0@*~A" 1 2 3) ;=> "1131"
(format nil "~?~@?~A" "~A" '(1) "~A" 2 3) ;=> "123"
(format nil "~(Ab Cd~) ~:(ab cd~) ~@(ab CD~) ~:@(ab~)") ;=> "ab cd Ab Cd Ab cd AB"
(substitute #\_ #\Space (format nil "a~4Tb~4,3Tc~2@Td")) ;=> "a___b__c__d"
(format nil "~10,,,'.<a~;b~;c~>|~6,,,'.:@<x~>|~4,,,'.<r~>|~4,,,'.@<l~>")
;=> "a...b....c|..x...|...r|l..."
(format nil "~<[~;~A ~A~;]~:>" '(1 2)) ;=> "[1 2]"
(let ((*print-right-margin* 9)) (substitute #\/ #\Newline (format nil "~@<aaa bbb ccc ddd~:@>")))
;=> "aaa bbb/ccc ddd"
(format nil "~/pprint-fill/" '(1 2)) ;=> "1 2"
(funcall (formatter "~A") (make-broadcast-stream) 1 2) ;=> (2)
(format nil (formatter "~A-~A") 1 2) ;=> "1-2"
