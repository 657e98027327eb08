(list (char= #\a #\a #\a) (char/= #\a #\b #\a) (char< #\a #\b #\c) (char> #\a #\b) (char<= #\a #\a #\b) (char>= #\a))
;=> (T NIL T NIL T T)
(list (char-equal #\a #\A) (char-not-equal #\a #\A) (char-lessp #\a #\B) (char-greaterp #\a #\B))
;=> (T NIL T NIL)
(list (char-not-lessp #\a #\A) (char-not-greaterp #\b #\A) (char-lessp #\_ #\a))  ;=> (T NIL T)
(char= #\a "a")                                             ;!> TYPE-ERROR
(list (characterp "a") (character "a") (character 'a))      ;=> (NIL #\a #\A)
(character "ab")                                            ;!> TYPE-ERROR
(list (alpha-char-p #\λ) (alphanumericp #\-) (graphic-char-p #\Space) (standard-char-p #\Tab))
;=> (T NIL T NIL)
(list (upper-case-p #\A) (lower-case-p #\1) (both-case-p #\ß) (char-code (char-upcase #\λ)) (char-downcase #\A))
;=> (T NIL NIL 923 #\a)
(list (digit-char-p #\7) (digit-char-p #\a) (digit-char-p #\a 16) (digit-char 11 16) (digit-char 10))
;=> (7 NIL 10 #\B NIL)
(digit-char-p #\1 37)                                       ;!> TYPE-ERROR
(list (char-code #\A) (char-int #\A) (code-char 97) char-code-limit)  ;=> (65 65 #\a 1114112)
(mapcar (lambda (code) (char-name (code-char code))) '(0 10 32 127 955 888))
;=> ("Nul" "Newline" "Space" "Rubout" "GREEK_SMALL_LETTER_LAMDA" "U378")
(list (name-char "linefeed") (name-char 'u+41) (name-char "Latin_Small_Letter_A") (name-char "nothing"))
;!> TYPE-ERROR
