(defvar *slider* (jw:make-int-slider :min 5 :max 20 :description "n"))
(jw:widget-value *slider*)                                 ;=> 5
*slider*                                                   ;=> #<JUPYTER/WIDGETS:INT-SLIDER "n" 5>
(progn (setf (jw:widget-value *slider*) 99) (jw:widget-value *slider*))   ;=> 20
(progn (setf (jw:widget-max *slider*) 10) (jw:widget-value *slider*))     ;=> 10
(setf (jw:widget-value *slider*) "ten")                    ;!> TYPE-ERROR: The value of this widget must be an integer
(jw:widget-value *slider*)                                 ;=> 10
(setf (jw:widget-rows *slider*) 3)                         ;!> SIMPLE-ERROR: has no trait ROWS
(jw:make-button :colour "red")                             ;!> PROGRAM-ERROR
(jw:make-h-box :children '(1))                             ;!> TYPE-ERROR: must be a list of widgets
(make-instance 'jw:dom-widget)                             ;!> SIMPLE-ERROR: abstract
(jw:make-date-picker :value "tomorrow")                    ;!> TYPE-ERROR: must be a date

;; Observers hear of changes only.
(defvar *heard* '())
(jw:observe *slider* :value (lambda (widget &rest change) (declare (ignore widget)) (push change *heard*)))
(setf (jw:widget-value *slider*) 7 (jw:widget-value *slider*) 7 (jw:widget-step *slider*) 2)
*heard*                                                    ;=> ((:INT :VALUE 10 7 T))
(jw:observe *slider* :valeu #'list)                        ;!> SIMPLE-ERROR: has no trait VALEU

(defvar *field* (jw:make-int-text))
(jw:link *slider* :value *field* :value t)
(jw:widget-value *field*)                                  ;=> 7
(progn (setf (jw:widget-value *field*) 9) (jw:widget-value *slider*))     ;=> 9

;; A selection's value is one of its options, which may be any objects.
(defvar *menu* (jw:make-dropdown :options '(:a :b :c) :value :b))
(values (jw:widget-index *menu*) (jw:widget-%options-labels *menu*))      ;=> 1, ("A" "B" "C")
(progn (setf (jw:widget-index *menu*) 2) (jw:widget-value *menu*))        ;=> :C
(setf (jw:widget-value *menu*) :z)                         ;!> SIMPLE-ERROR: is not one of the options
(progn (setf (jw:widget-options *menu*) '(1 2)) (jw:widget-value *menu*)) ;=> 1
(jw:widget-value (jw:make-select :%options-labels '("x" "y")))            ;=> "x"
(jw:widget-index (jw:make-select-multiple :options '(a b c) :value '(c a)))   ;=> (2 0)

(type-of (jw:widget-style *slider*))                       ;=> JUPYTER/WIDGETS:SLIDER-STYLE
(jw:widget-border-left (jw:make-layout :border "1px solid"))              ;=> "1px solid"

;; Every concrete kind can be made with its defaults.
(loop for name being the external-symbols of :jw
      count (and (eql 0 (search "MAKE-" (string name)))
                 (find-class (find-symbol (subseq (string name) 5) :jw) nil)
                 (funcall name)))                          ;=> 57

(defclass counter (jw:button)
  ((count :initform 0 :accessor counter-count :trait :int))
  (:metaclass jw:trait-metaclass)
  (:default-initargs :description "Count"))
(let ((counter (make-instance 'counter)) (seen nil))
  (jw:observe counter :count (lambda (w type name old new source) (declare (ignore w type source)) (setq seen (list name old new))))
  (incf (counter-count counter))
  (list seen (jw:widget-description counter)))             ;=> ((:COUNT 0 1) "Count")

(defvar *settings* (list :size 3))
(defvar *form* (jw:make-interactive-plist '((:indicator :size :type :int :style :slider)
                                            (:indicator :name :type :option :options ("a" "b")))
                                          *settings*))
(jw:widget-value (second (jw:widget-children *form*)))     ;=> 3
(progn (setf (jw:widget-index (fourth (jw:widget-children *form*))) 1) *settings*)   ;=> (:NAME "b" :SIZE 3)

(j:interact #'1+ '(5 1))                                   ;!> SIMPLE-ERROR: with min below max
(j:interact #'1+ #\a)                                      ;!> SIMPLE-ERROR: does not describe a control
