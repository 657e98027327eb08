;;; Forms whose controls edit a property list, an association list or a hash table.

(in-package #:jupyter/widgets)

(defparameter *control-classes*
  '((:bool (nil checkbox) (:toggle toggle-button))
    (:color (nil color-picker))
    (:date (nil date-picker))
    (:file (nil file-upload))
    (:file-multiple (nil file-upload :multiple t))
    (:float (nil float-text) (:slider float-slider) (:log-slider float-log-slider) (:bounded-text bounded-float-text))
    (:float-range (nil float-range-slider))
    (:int (nil int-text) (:slider int-slider) (:bounded-text bounded-int-text))
    (:int-range (nil int-range-slider))
    (:option (nil select) (:dropdown dropdown) (:radio radio-buttons) (:slider selection-slider)
     (:toggle toggle-buttons))
    (:option-range (nil selection-range-slider))
    (:option-multiple (nil select-multiple))
    (:string (nil text) (:area text-area) (:combo combobox)))
  "For each type, its styles: each with a class and any initargs. The first is the default.")

(defun make-control (schema value)
  (destructuring-bind (&key type style &allow-other-keys) schema
    (let ((styles (or (rest (assoc type *control-classes*))
                      (error "The :TYPE in ~S must be one of ~S." schema (mapcar #'first *control-classes*)))))
      (apply #'make-instance
             (append (rest (or (assoc style styles) (first styles)))
                     (and value (not (member type '(:file :file-multiple))) (list :value value))
                     (loop for (key setting) on schema by #'cddr
                           when (member key '(:description :min :max :step :base :options :accept :labels))
                             append (list (if (eq key :labels) :%options-labels key) setting)))))))

(defun make-form (schemas reader writer owner name)
  (flet ((row (schema)
           (destructuring-bind (&key indicator (label (princ-to-string indicator)) default &allow-other-keys) schema
             (let ((control (make-control schema (funcall reader indicator default))))
               (observe control :value
                        (lambda (control type trait old new source)
                          (declare (ignore control type trait old))
                          (let ((whole (funcall writer indicator new)))
                            (when owner (notify-trait-change owner t name whole whole source)))))
               (list (make-label :value label) control)))))
    (make-grid-box :children (mapcan #'row schemas)
                   :layout (make-layout :grid-template-columns "max-content max-content" :grid-gap "0.25em 1em"))))

(defmacro make-interactive-plist (schemas place &key owner name)
  "A form with a control for each schema, which edits the property list in PLACE."
  `(make-form ,schemas
              (lambda (key default) (getf ,place key default))
              (lambda (key new) (setf (getf ,place key) new) ,place)
              ,owner ,name))

(defmacro make-interactive-hash-table (schemas place &key owner name)
  "A form with a control for each schema, which edits the hash table in PLACE."
  `(make-form ,schemas
              (lambda (key default) (gethash key ,place default))
              (lambda (key new) (setf (gethash key ,place) new) ,place)
              ,owner ,name))

(defmacro make-interactive-alist (schemas place &key owner name key (test '#'eql))
  "A form with a control for each schema, which edits the association list in PLACE."
  `(flet ((pair (key) (assoc key ,place :key ,key :test ,test)))
     (make-form ,schemas
                (lambda (key default) (if (pair key) (cdr (pair key)) default))
                (lambda (key new)
                  (if (pair key) (setf (cdr (pair key)) new) (push (cons key new) ,place))
                  ,place)
                ,owner ,name)))
