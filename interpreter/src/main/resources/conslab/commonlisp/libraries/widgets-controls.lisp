;;; What particular widgets do, beyond holding their traits.

(in-package #:jupyter/widgets)

(defun focus (widget)
  "Gives WIDGET the keyboard."
  (send-custom widget '(:object-plist "do" "focus")))

(defun blur (widget)
  "Takes the keyboard away from WIDGET."
  (send-custom widget '(:object-plist "do" "blur")))

;;; A layout or a style is made when it is first asked for, since most widgets never need one.

(defmethod widget-layout :before ((widget dom-widget))
  (unless (slot-value widget 'layout)
    (setf (widget-layout widget) (make-layout))))

(defmethod widget-style :before ((widget styled-widget))
  (unless (slot-value widget 'style)
    (setf (widget-style widget)
          (make-instance (typecase widget
                           (button 'button-style) (checkbox 'checkbox-style) (slider 'slider-style)
                           (progress 'progress-style) (toggle-button 'toggle-button-style)
                           (toggle-buttons 'toggle-buttons-style) (label 'label-style) (html 'html-style)
                           (html-math 'html-math-style) (text 'text-style) (t 'description-style))))))

(defmethod adjust-traits ((layout layout) (name (eql :border)))
  (dolist (side '(border-top border-right border-bottom border-left))
    (set-trait layout side (widget-border layout))))

(defmethod initialize-instance :after ((layout layout) &key border)
  (when border (adjust-traits layout :border)))

;;; Numbers stay within their bounds.

(defun clamp (widget value)
  (with-slots (min max) widget
    (if (every #'realp (list value min max))
        (max min (min max value))
        value)))

(macrolet ((define-bounds (class)
             `(progn
                (defmethod fit-trait ((widget ,class) (name (eql :value)) value)
                  (clamp widget value))
                (defmethod adjust-traits ((widget ,class) name)
                  (when (member name '(:min :max))
                    (set-trait widget 'value (widget-value widget))))
                (defmethod initialize-instance :after ((widget ,class) &key)
                  (adjust-traits widget :min)))))
  (define-bounds bounded-int)
  (define-bounds bounded-float))

;;; Buttons

(defun on-button-click (widget handler)
  "Has HANDLER called with the button WIDGET whenever it is clicked."
  (check-type widget button)
  (setf (widget-on-click widget) (append (click-handlers widget) (list handler)))
  (values))

(defun click-handlers (button)
  (let ((handlers (widget-on-click button)))
    (if (listp handlers) handlers (list handlers))))

(defmethod on-custom-message ((button button) content buffers)
  (declare (ignore buffers))
  (when (and (hash-table-p content) (equal (gethash "event" content) "click"))
    (dolist (handler (click-handlers button))
      (funcall handler button))))

;;; Selections. The browser knows the labels and the index; the options and the value may be any Lisp objects.

(defun choices (widget)
  (or (widget-options widget) (widget-%options-labels widget)))

(defun map-selection (function widget selected)
  (if (typep widget 'multiple-selection)
      (map 'list function selected)
      (funcall function selected)))

(defun index-of (widget value)
  (map-selection (lambda (choice)
                   (or (position choice (choices widget) :test #'equal)
                       (and choice (error "~S is not one of the options ~S." choice (choices widget)))))
                 widget value))

(defun label-options (widget)
  (setf (widget-%options-labels widget) (map 'list #'princ-to-string (widget-options widget))))

(defun reset-index (widget)
  (setf (widget-index widget)
        (typecase widget
          (selection-range-slider (list 0 0))
          (single-selection (and (plusp (length (choices widget))) 0))))
  (adjust-traits widget :index))

(defmethod fit-trait ((widget selection) (name (eql :value)) value)
  (index-of widget value)
  value)

(defmethod adjust-traits ((widget selection) name)
  (case name
    (:value (when (choices widget)
              (setf (widget-index widget) (index-of widget (widget-value widget)))))
    (:index (setf (widget-value widget)
                  (map-selection (lambda (index)
                                   (and index (< -1 index (length (choices widget))) (elt (choices widget) index)))
                                 widget (widget-index widget))))
    (:options (label-options widget) (reset-index widget))
    (:%options-labels (unless (widget-options widget) (reset-index widget)))))

(defmethod initialize-instance :after ((widget selection) &key)
  (when (and (widget-options widget) (null (widget-%options-labels widget)))
    (label-options widget))
  (cond ((widget-value widget) (adjust-traits widget :value))
        ((widget-index widget) (adjust-traits widget :index))
        (t (reset-index widget))))

;;; Links

(defun directional-link (source source-trait target target-trait &optional sync)
  "Sets a trait of TARGET whenever one of SOURCE changes, and with SYNC also now."
  (let ((from (trait-slot source source-trait))
        (to (trait-slot target target-trait)))
    (flet ((copy (&rest change)
             (declare (ignore change))
             (set-trait target to (slot-value source from))))
      (when sync (copy))
      (observe source source-trait #'copy))))

(defun link (source source-trait target target-trait &optional sync)
  "Keeps two traits the same. With SYNC, TARGET takes the value of SOURCE now."
  (directional-link source source-trait target target-trait sync)
  (directional-link target target-trait source source-trait))

;;; Output and uploads

(defun output-model (output)
  (check-type output output)
  (slot-value output 'model))

(defmacro with-output (output &body body)
  "Evaluates BODY with all that it prints and displays going to the widget OUTPUT."
  `(conslab::%capture-output (output-model ,output) (lambda () ,@body)))

(defun make-output-widget-stream (output &optional error-output)
  "A stream that writes to the widget OUTPUT, as stderr if ERROR-OUTPUT is true."
  (conslab::%output-stream (output-model output) error-output))

(defun widget-data (upload)
  "The contents of the uploaded files, as octet vectors."
  (mapcar (lambda (file) (gethash "content" file)) (widget-value upload)))
