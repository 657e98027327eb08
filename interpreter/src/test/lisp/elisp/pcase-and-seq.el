;; The answers are those of Emacs 28.
(mapcar (lambda (x) (pcase x (1 'one) ("s" 'str) ('a 'sym) (`(add ,a ,b) (+ a b)) (`(,h . ,_) h) ((and (pred integerp) n (guard (> n 5))) (list 'big n)) ((or 2 3) 'few) (`[,a ,a] 'twin) ((pred stringp) 'other) (_ nil))) '(1 "s" a (add 1 2) (x y) 9 3 [1 1] [1 2] "t"))
;=> (one str sym 3 x (big 9) few twin nil other)

(list (pcase-let ((`(,a (,b)) '(1 (2)))) (+ a b)) (let (r) (pcase-dolist (`(,k . ,v) '((a . 1))) (push (list v k) r)) r) (pcase 5 ((app 1+ 6) 'yes)) (pcase nil ('nil 1)) (pcase 3 ((pred (< 2)) 'gt)))
;=> (3 ((1 a)) yes 1 gt)

(list (when-let ((a 1) (b 2)) (+ a b)) (if-let (x nil) 1 2) (if-let* ((a 1) ((> a 3))) 'y 'n) (let-alist '((a . 1) (b (c . 2))) (+ .a .b.c)) (named-let f ((n 5) (acc 1)) (if (= n 0) acc (f (1- n) (* n acc)))))
;=> (3 2 n 3 120)

(list (seq-filter 'cl-evenp [1 2 4]) (seq-remove 'cl-evenp '(1 2)) (seq-reduce '+ '(1 2) 0) (seq-map '1+ [1]) (seq-find 'cl-evenp '(1 2)) (seq-uniq '(1 2 1)) (seq-take "hello" 2) (seq-drop '(1 2) 1) (seq-partition '(1 2 3) 2) (seq-group-by 'cl-evenp '(1 2 3 4)) (seq-sort '> [1 3 2]) (seq-min '(2 1)) (seq-contains-p '(1) 1) (seq-position '(a b) 'b) (seq-subseq '(1 2 3) -2) (seq-into '(1) 'vector) (seq-map-indexed 'list '(a)) (seq-take-while 'cl-oddp '(1 3 2)) (seq-difference '(1 2) '(2)) (seq-let (a [b] &rest c) '(1 [2] 3) (list a b c)) (seq-mapn '+ '(1 2) [1 2]) (seq-count 'cl-oddp '(1 3)))
;=> ((2 4) (1) 3 (2) 2 (1 2) "he" (2) ((1 2) (3)) ((nil 1 3) (t 2 4)) [3 2 1] 1 t 1 (2 3) [1] ((a 0)) (1 3) (1) (1 2 (3)) (2 4) 2)

(list (cl-remove-if 'cl-evenp '(1 2 3)) (cl-remove ?a "banana" :count 1) (cl-position ?n "banana" :from-end t) (cl-count ?a "banana") (cl-find 2 [1 2]) (cl-reduce '+ '(1 2) :initial-value 5) (cl-some 'cl-evenp '(1 2)) (cl-every '< '(1) '(2)) (cl-subseq "hello" 1 3) (cl-sort (list '(2) '(1)) '< :key 'car) (cl-remove-duplicates '(1 2 1)) (cl-substitute ?o ?a "ban") (cl-mapcar '+ '(1 2) '(1 2 3)) (cl-map 'string 'upcase "ab") (cl-search "an" "ban") (cl-coerce "ab" 'list) (cl-list* 1 '(2)) (cl-floor 7 2) (cl-assoc 2 '((2 . a))) (first '(1)) (cl-equalp "A" "a"))
;=> ((1 3) "bnana" 4 3 2 8 t t "el" ((1) (2)) (2 1) "bon" (2 4) "AB" 1 (97 98) (1 2) (3 1) (2 . a) 1 t)
