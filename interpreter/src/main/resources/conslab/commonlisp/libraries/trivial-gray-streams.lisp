;;; Stands in for trivial-gray-streams: Gray streams, with that library's lambda lists for
;;; sequences and positions.

(uiop:define-package #:trivial-gray-streams
  (:use #:common-lisp)
  (:shadow #:stream-read-sequence #:stream-write-sequence #:stream-file-position)
  (:use-reexport #:gray-streams)
  (:export #:trivial-gray-stream-mixin))

(in-package #:trivial-gray-streams)

(defclass trivial-gray-stream-mixin () ())

(defgeneric stream-read-sequence (source items start end &key &allow-other-keys)
  (:documentation "Fills ITEMS from START to END, and returns the first index that was not filled.")
  (:method (source items start end &key) 'by-element))

(defgeneric stream-write-sequence (target items start end &key &allow-other-keys)
  (:documentation "Writes ITEMS from START to END.")
  (:method (target items start end &key) 'by-element))

(defgeneric stream-file-position (source)
  (:documentation "The position of a stream, or NIL.")
  (:method (source) nil))

(defgeneric (setf stream-file-position) (place source)
  (:method (place source) nil))

(defmethod gray-streams:stream-read-sequence :around
    ((source fundamental-stream) items &optional start end)
  (let ((result (stream-read-sequence source items (or start 0) (or end (length items)))))
    (if (eq result 'by-element) (call-next-method) result)))

(defmethod gray-streams:stream-write-sequence :around
    ((target fundamental-stream) items &optional start end)
  (let ((result (stream-write-sequence target items (or start 0) (or end (length items)))))
    (if (eq result 'by-element) (call-next-method) result)))

(defmethod gray-streams:stream-file-position :around ((source fundamental-stream) &optional place)
  (or (if place (setf (stream-file-position source) place) (stream-file-position source))
      (call-next-method)))
