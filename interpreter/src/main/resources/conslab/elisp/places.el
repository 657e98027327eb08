;; Places beyond variables and the accessors of lists, and the forms that define more.

(defmacro gv-define-setter (name arglist &rest body)
  "Makes NAME a place; BODY gives the storing form, from the value and then the arguments."
  `(progn
     (%el-defsetf ,name ,(cdr arglist) (,(car arglist)) ,@body)
     ',name))

(defmacro gv-define-simple-setter (name setter &optional _fix-return)
  "Makes NAME a place, stored by calling SETTER with the value last."
  `(progn (%el-defsetf ,name ,setter) ',name))

(defun gv-deref (reference)
  "The value of the place that REFERENCE, from `gv-ref', refers to."
  (funcall (car reference)))

(defplace gv-deref (reference)
  (%el-place (list reference)
             'gv-deref
             (lambda (value reference) `(funcall (cdr ,reference) ,value))))

(defmacro gv-letplace (variables place &rest body)
  "The form that BODY makes, with VARIABLES bound as for the function of `gv-get'."
  `(gv-get ,place (lambda ,variables ,@body)))

(defmacro defsetf (name &rest definition)
  "Makes NAME a place, given a setter, or an arglist, (value) and a body."
  `(progn (%el-defsetf ,name ,@definition) ',name))

(defmacro define-modify-macro (name arglist function &optional _doc)
  "Defines NAME as a macro that stores FUNCTION of a place and ARGLIST in that place."
  (let ((place (make-symbol "place")))
    `(defmacro ,name (,place ,@arglist)
       (,(if (memq '&rest arglist) 'cl-list* 'list)
        'cl-callf
        ',function
        ,place
        ,@(cl-set-difference arglist '(&optional &rest))))))

(defmacro cl-callf2 (function first place &rest arguments)
  "Like `cl-callf', with the value of PLACE as the second argument."
  (let ((old (make-symbol "old")))
    `(cl-callf (lambda (,old) (,function ,first ,old ,@arguments)) ,place)))

(defmacro cl-pushnew (item place &rest keywords)
  "Adds ITEM to the list in PLACE unless it is there. Takes :test, :test-not and :key."
  (if (symbolp place)
      `(setq ,place (cl-adjoin ,item ,place ,@keywords))
    `(cl-callf2 cl-adjoin ,item ,place ,@keywords)))

(defplace nthcdr (n list &environment environment)
  (%el-inner-place
   list
   environment
   (list n)
   (lambda (list n) `(nthcdr ,n ,list))
   (lambda (value list n)
     `(if (<= ,n 0) ,value (setcdr (nthcdr (1- ,n) ,list) ,value) ,list))))

(defplace substring (string from &optional to &environment environment)
  (%el-inner-place
   string
   environment
   (list from to)
   (lambda (string from to) `(substring ,string ,from ,to))
   (lambda (value string from to)
     `(concat (substring ,string 0 ,from) ,value (and ,to (substring ,string ,to))))))

(defplace cl-subseq (sequence start &optional end)
  (%el-place (list sequence start end)
             'cl-subseq
             (lambda (value sequence start end)
               `(progn
                  (cl-replace ,sequence ,value :start1 ,start :end1 ,end)
                  ,value))))

(defplace seq-elt (sequence n)
  (%el-place (list sequence n)
             'seq-elt
             (lambda (value sequence n) `(setf (elt ,sequence ,n) ,value))))

(defplace default-value (symbol)
  (%el-place (list symbol) 'default-value (lambda (value symbol) `(set ,symbol ,value))))

(defplace cl-get (symbol property &optional default)
  (%el-place (list symbol property default)
             'cl-get
             (lambda (value symbol property _) `(put ,symbol ,property ,value))))

(defplace if (test then &rest else)
  (%el-place (list `(if ,test (gv-ref ,then) ,@(butlast else) (gv-ref ,(car (last else)))))
             'gv-deref
             (lambda (value reference) `(funcall (cdr ,reference) ,value))))

(defplace alist-get (key alist &optional default remove test &environment environment)
  (%el-inner-place
   alist
   environment
   (list key default remove test)
   (lambda (alist key default _remove test)
     `(alist-get ,key ,alist ,default nil ,test))
   (lambda (value alist key default remove test)
     (let ((pair (make-symbol "pair")))
       `(let ((,pair (assoc ,key ,alist (or ,test #'eq))))
          (cond ((and ,remove (eql ,value ,default)) (delq ,pair ,alist))
                (,pair (setcdr ,pair ,value) ,alist)
                (t (cons (cons ,key ,value) ,alist))))))))

(defplace plist-get (plist property &environment environment)
  (%el-inner-place
   plist
   environment
   (list property)
   (lambda (plist property) `(plist-get ,plist ,property))
   (lambda (value plist property)
     `(if (plist-member ,plist ,property)
          (plist-put ,plist ,property ,value)
        (cl-list* ,property ,value ,plist)))))

(defplace cond (&rest clauses)
  (%el-place (list `(cond ,@(mapcar (lambda (clause) `(,@(butlast clause) (gv-ref ,(car (last clause))))) clauses)))
             'gv-deref
             (lambda (value reference) `(funcall (cdr ,reference) ,value))))

(defun %el-reference (getter setter)
  "A form that makes what `gv-ref' does, from the arguments of the function of `gv-get'."
  (let ((value (make-symbol "value")))
    `(cons (lambda () ,getter) (lambda (,value) ,(funcall setter value)))))

(defmacro gv-define-expander (name handler)
  "Makes NAME a place; HANDLER takes a function like that of `gv-get', and the operands."
  `(%el-define-place
    ',name
    (lambda (&rest operands)
      (list 'gv-deref (apply ,handler #'%el-reference operands)))))

(defplace progn (&rest forms)
  (%el-place (list `(progn ,@(butlast forms) (gv-ref ,(car (last forms)))))
             'gv-deref
             (lambda (value reference) `(funcall (cdr ,reference) ,value))))

(defplace point ()
  (%el-place nil 'point (lambda (value) `(goto-char ,value))))
