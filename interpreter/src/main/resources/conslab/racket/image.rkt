;;; 2htdp/image and lang/posn.

;; A point with an x and a y.
(define %posn/posn (%struct 'posn #f '(x y) #t))
;; A point with an x and a y.
(define %posn/make-posn %posn/posn)
;; True if VALUE is a posn.
(define (%posn/posn? value) (%is? %posn/posn value))
;; The x of a posn.
(define (%posn/posn-x posn) (%part 'posn-x %posn/posn posn 0))
;; The y of a posn.
(define (%posn/posn-y posn) (%part 'posn-y %posn/posn posn 1))

;;; Colours and pens

(define %color (%struct 'color #f '(red green blue alpha) #t))
(define %pen (%struct 'pen #f '(color width style cap join) #t))

;; A color from its parts, each from 0 to 255. An ALPHA of 0 is transparent.
(define (%image/color red green blue (alpha 255))
  (for ((part (list red green blue alpha))) (%argument 'color byte? "integer between 0 and 255" part))
  (%color red green blue alpha))

(define-alias %image/make-color %image/color)
;; True for what color makes.
(define (%image/color? value) (%is? %color value))
;; The red part of a color.
(define (%image/color-red color) (%part 'color-red %color color 0))
;; The green part of a color.
(define (%image/color-green color) (%part 'color-green %color color 1))
;; The blue part of a color.
(define (%image/color-blue color) (%part 'color-blue %color color 2))
;; The opacity of a color.
(define (%image/color-alpha color) (%part 'color-alpha %color color 3))
;; True for a color, or a string or symbol that may name one.
(define (%image/image-color? value) (or (%image/color? value) (string? value) (symbol? value)))
;; True for "solid", "outline", or an opacity from 0 to 255.
(define (%image/mode? value) (or (byte? value) (and (member value '(solid outline "solid" "outline")) #t)))

;; A pen for outlines. It draws solid lines with round ends, whatever STYLE, CAP and JOIN say.
(define (%image/pen color width style cap join) (%pen color (%length 'pen width) style cap join))
(define-alias %image/make-pen %image/pen)

(define (%argument who fits? description value)
  (if (fits? value) value (%misuse "~a: expects a ~a, given ~e" who description value)))

(define (%length who value) (%argument who (and/c rational? (>=/c 0)) "non-negative real number" value))
(define (%real who value) (%argument who rational? "real number" value))
(define (%picture who value) (%argument who %image/image? "picture (an image)" value))

(define (%paint who mode ink)
  (define pen? (%is? %pen ink))
  (define color (%argument who %image/image-color? "color" (if pen? (%field ink 0) ink)))
  (match-define (list red green blue alpha)
    (cond ((%image/color? color) (%struct-fields color))
          ((string-ci=? (~a color) "transparent") '(255 255 255 0))
          (else (append (or (%color-named (~a color)) '(0 0 0)) '(255)))))
  (%argument who %image/mode? "mode (\"solid\" or \"outline\")" mode)
  (list red green blue
        (if (byte? mode) (* alpha mode 1/255) alpha)
        (cond ((not (equal? (~a mode) "outline")) 0)
              (pen? (max 1 (%field ink 1)))
              (else 1))))

;;; Shapes. Points are complex numbers here; y grows downwards.

(define (%coordinates points) (append-map (lambda (p) (list (real-part p) (imag-part p))) points))
(define (%polygon who points mode color) (%polyline (%coordinates points) #t (%paint who mode color)))
(define (%turned size degrees) (make-polar size (degrees->radians (inexact degrees))))

(define (%rectangle who width height mode color)
  (let ((w (%length who width)) (h (* +i (%length who height))))
    (%polygon who (list 0 w (+ w h) h) mode color)))

;; The image that has no size.
(define %image/empty-image (%rectangle 'empty-image 0 0 'solid 'transparent))

;; A circle.
(define (%image/circle radius mode color)
  (%ellipse (* 2 (%length 'circle radius)) (* 2 radius) (%paint 'circle mode color)))
;; An ellipse.
(define (%image/ellipse width height mode color)
  (%ellipse (%length 'ellipse width) (%length 'ellipse height) (%paint 'ellipse mode color)))
;; A rectangle.
(define (%image/rectangle width height mode color) (%rectangle 'rectangle width height mode color))
;; A square.
(define (%image/square side mode color) (%rectangle 'square side side mode color))

;; A slice of a circle, which opens counterclockwise from the right.
(define (%image/wedge radius degrees mode color)
  (%polygon 'wedge
            (cons 0 (for/list ((i (in-range 65))) (%turned (%length 'wedge radius) (* degrees i -1/64))))
            mode color))

;; An equilateral triangle that points up.
(define (%image/triangle side mode color)
  (%polygon 'triangle (list 0 (%length 'triangle side) (%turned side -60)) mode color))

;; A triangle with a right angle at its lower left.
(define (%image/right-triangle width height mode color)
  (%polygon 'right-triangle
            (list 0 (%length 'right-triangle width) (* -i (%length 'right-triangle height)))
            mode color))

;; A triangle with two equal sides that meet at an angle.
(define (%image/isosceles-triangle side degrees mode color)
  (%polygon 'isosceles-triangle
            (list 0
                  (%turned (%length 'isosceles-triangle side) (+ 90 (/ degrees 2)))
                  (%turned side (- 90 (/ degrees 2))))
            mode color))

;; A triangle from its three sides; C lies along the top.
(define (%image/triangle/sss a b c mode color)
  (unless (< (abs (- b c)) a (+ b c)) (%misuse "triangle/sss: no triangle has the sides ~a, ~a and ~a" a b c))
  (%polygon 'triangle/sss (list 0 c (make-polar b (acos (/ (- (+ (sqr b) (sqr c)) (sqr a)) 2 b c)))) mode color))

;; A triangle from two sides and the angle between them.
(define (%image/triangle/sas a degrees c mode color)
  (%polygon 'triangle/sas (list 0 (%length 'triangle/sas c) (+ c (%turned a (- 180 degrees)))) mode color))

;; A figure of four equal sides, with an angle at its top and bottom.
(define (%image/rhombus side degrees mode color)
  (let ((left (%turned (%length 'rhombus side) (+ 90 (/ degrees 2))))
        (right (%turned side (- 90 (/ degrees 2)))))
    (%polygon 'rhombus (list 0 right (+ left right) left) mode color)))

(define (%star who side count step mode color)
  (%argument who (integer-in 3 10000) "number of sides from 3 up" count)
  (let ((radius (/ (%length who side) 2 (sin (/ pi count)))))
    (%polygon who
              (for/list ((i (in-range count))) (%turned radius (+ 90 (/ (+ 180 (* 360 i step)) count))))
              mode color)))

;; A polygon of COUNT equal sides that stands on one of them.
(define (%image/regular-polygon side count mode color) (%star 'regular-polygon side count 1 mode color))
;; A star that joins every STEP-th corner of a regular polygon.
(define (%image/star-polygon side count step mode color) (%star 'star-polygon side count step mode color))
;; A star with five points, which are SIDE apart.
(define (%image/star side mode color) (%star 'star side 5 2 mode color))

;; A star with COUNT points, which reach from one radius to another.
(define (%image/radial-star count inner outer mode color)
  (%polygon 'radial-star
            (for/list ((i (in-range (* 2 count))))
              (%turned (- (%length 'radial-star (if (even? i) inner outer)) 1) (/ (* 180 i) count)))
            mode color))

(define (%point posn) (make-rectangular (%posn/posn-x posn) (%posn/posn-y posn)))

;; The polygon through a list of posns.
(define (%image/polygon posns mode color)
  (%argument 'polygon (and/c list? (lambda (l) (>= (length l) 3))) "list of at least three posns" posns)
  (%polygon 'polygon (map %point posns) mode color))

(define (%stroke who points color) (%polyline (%coordinates points) #f (%paint who 'outline color)))

;; A line from (0, 0) to (X, Y).
(define (%image/line x y color)
  (%overlay (%stroke 'line (list 0 (make-rectangular (%real 'line x) (%real 'line y))) color) 0 0
            (%rectangle 'line (+ (abs x) 1) (+ (abs y) 1) 'solid 'transparent)))

(define (%adding figure points image)
  (%overlay figure (- (apply min (map real-part points))) (- (apply min (map imag-part points))) image))

;; IMAGE with a line from (X1, Y1) to (X2, Y2), and grown to hold it.
(define (%image/add-line image x1 y1 x2 y2 color)
  (let ((points (list (make-rectangular x1 y1) (make-rectangular x2 y2))))
    (%adding (%stroke 'add-line points color) points (%picture 'add-line image))))

;; IMAGE with a polygon through a list of posns, and grown to hold it.
(define (%image/add-polygon image posns mode color)
  (%adding (%image/polygon posns mode color) (map %point posns) (%picture 'add-polygon image)))

;; IMAGE with a curve that leaves and arrives at angles; the pulls say how long it keeps to them.
(define (%image/add-curve image x1 y1 angle1 pull1 x2 y2 angle2 pull2 color)
  (let* ((from (make-rectangular x1 y1))
         (to (make-rectangular x2 y2))
         (span (magnitude (- to from)))
         (controls (list from
                         (+ from (%turned (* pull1 span) (- angle1)))
                         (- to (%turned (* pull2 span) (- angle2)))
                         to))
         (points (for/list ((t (in-inclusive-range 0 1 1/48)))
                   (for/sum ((control controls) (weight '(1 3 3 1)) (k 4))
                     (* control weight (expt t k) (expt (- 1 t) (- 3 k)))))))
    (%adding (%stroke 'add-curve points color) points (%picture 'add-curve image))))

;; A line of text, SIZE pixels high.
(define (%image/text string size color) (%image/text/font string size color #f 'default 'normal 'normal #f))

;; Like text, with a family, a style and a weight. The browser chooses the face.
(define (%image/text/font string size color face family style weight underline?)
  (%text (%argument 'text string? "string" string) (%length 'text size) (%paint 'text 'solid color)
         (string->symbol (~a family)) (not (equal? (~a style) "normal")) (equal? (~a weight) "bold") underline?))

;; A rectangle with a black border, to place images on.
(define (%image/empty-scene width height (color 'white))
  (%crop 0 0 width height
         (%overlay (%rectangle 'empty-scene width height 'outline (%pen 'black 2 #f #f #f)) 0 0
                   (%rectangle 'empty-scene width height 'solid color))))

;;; Sizes

;; The width of IMAGE, in whole pixels.
(define (%image/image-width image) (exact-round (%image-size (%picture 'image-width image) 0)))
;; The height of IMAGE, in whole pixels.
(define (%image/image-height image) (exact-round (%image-size (%picture 'image-height image) 1)))
;; The distance from the top of IMAGE to the line that its text stands on.
(define (%image/image-baseline image) (exact-round (%image-size (%picture 'image-baseline image) 2)))

;;; Where a named place lies along an axis of an image: 0 is x, and 1 is y.

(define (%place who name axis image)
  (let ((size (%image-size (%picture who image) axis)))
    (match* ((~a name) axis)
      (((or "middle" "center") _) (/ size 2))
      (("left" 0) 0)
      (("right" 0) size)
      (("top" 1) 0)
      (("bottom" 1) size)
      (("baseline" 1) (%image-size image 2))
      ((_ _) (%misuse "~a: expects ~a, given ~e" who (if (= axis 0) "an x-place" "a y-place") name)))))

(define (%gap who name axis a b) (- (%place who name axis a) (%place who name axis b)))

;;; Combining

(define (%overlaid who x-place y-place top dx dy bottom)
  (%overlay top (+ (%real who dx) (%gap who x-place 0 top bottom))
            (+ (%real who dy) (%gap who y-place 1 top bottom)) bottom))

(define (%stacked who x-place y-place images)
  (reduce-left (lambda (top bottom) (%overlaid who x-place y-place top 0 0 bottom)) #f images))

;; The images on top of each other, centered; the first is on top.
(define (%image/overlay a b . more) (%stacked 'overlay 'middle 'middle (list* a b more)))
;; Like overlay, lined up at "left", "middle" or "right", and at "top", "middle" or "bottom".
(define (%image/overlay/align x-place y-place a b . more) (%stacked 'overlay/align x-place y-place (list* a b more)))
;; Like overlay, with BOTTOM moved right by X and down by Y.
(define (%image/overlay/offset top x y bottom) (%overlaid 'overlay/offset 'middle 'middle top x y bottom))
;; Like overlay/align, with BOTTOM moved right by X and down by Y.
(define (%image/overlay/align/offset x-place y-place top x y bottom)
  (%overlaid 'overlay/align/offset x-place y-place top x y bottom))
;; TOP over BOTTOM, whose top left corner is at (X, Y) from that of TOP.
(define (%image/overlay/xy top x y bottom) (%overlaid 'overlay/xy 'left 'top top x y bottom))
;; Like overlay, but the first image is at the bottom.
(define (%image/underlay a b . more) (%stacked 'underlay 'middle 'middle (reverse (list* a b more))))
;; Like overlay/align, but the first image is at the bottom.
(define (%image/underlay/align x-place y-place a b . more)
  (%stacked 'underlay/align x-place y-place (reverse (list* a b more))))
;; Like underlay, with TOP moved right by X and down by Y.
(define (%image/underlay/offset bottom x y top) (%overlaid 'underlay/offset 'middle 'middle top (- x) (- y) bottom))
;; Like underlay/align, with TOP moved right by X and down by Y.
(define (%image/underlay/align/offset x-place y-place bottom x y top)
  (%overlaid 'underlay/align/offset x-place y-place top (- x) (- y) bottom))
;; BOTTOM under TOP, whose top left corner is at (X, Y) from that of BOTTOM.
(define (%image/underlay/xy bottom x y top) (%overlaid 'underlay/xy 'left 'top top (- x) (- y) bottom))

(define (%row who y-place images)
  (reduce-left (lambda (a b) (%overlay a (%place who 'right 0 a) (%gap who y-place 1 a b) b)) #f images))

(define (%column who x-place images)
  (reduce-left (lambda (a b) (%overlay a (%gap who x-place 0 a b) (%place who 'bottom 1 a) b)) #f images))

;; The images in a row, centered.
(define (%image/beside a b . more) (%row 'beside 'middle (list* a b more)))
;; The images in a row, lined up at "top", "middle", "bottom" or "baseline".
(define (%image/beside/align y-place a b . more) (%row 'beside/align y-place (list* a b more)))
;; The images in a column, centered.
(define (%image/above a b . more) (%column 'above 'middle (list* a b more)))
;; The images in a column, lined up at "left", "middle" or "right".
(define (%image/above/align x-place a b . more) (%column 'above/align x-place (list* a b more)))

(define (%placed who image x y x-place y-place scene)
  (let ((left (- (%real who x) (%place who x-place 0 image)))
        (top (- (%real who y) (%place who y-place 1 image))))
    (%crop (max 0 (- left)) (max 0 (- top)) (%place who 'right 0 scene) (%place who 'bottom 1 scene)
           (%overlay image (- left) (- top) scene))))

;; SCENE with the center of IMAGE at (X, Y). What sticks out is cut off.
(define (%image/place-image image x y scene) (%placed 'place-image image x y 'middle 'middle scene))
;; Like place-image, with a named place of IMAGE at (X, Y).
(define (%image/place-image/align image x y x-place y-place scene)
  (%placed 'place-image/align image x y x-place y-place scene))
;; Like place-image, with Y counted from the bottom.
(define (%image/put-image image x y scene)
  (%placed 'put-image image x (- (%place 'put-image 'bottom 1 scene) y) 'middle 'middle scene))

;; SCENE with each of the IMAGES centered at one of the POSNS.
(define (%image/place-images images posns scene) (%image/place-images/align images posns 'middle 'middle scene))
;; Like place-images, with a named place of each image at its posn.
(define (%image/place-images/align images posns x-place y-place scene)
  (foldr (lambda (image posn scene)
           (%placed 'place-images image (%posn/posn-x posn) (%posn/posn-y posn) x-place y-place scene))
         scene images posns))

;; SCENE with a line from (X1, Y1) to (X2, Y2). What sticks out is cut off.
(define (%image/scene+line scene x1 y1 x2 y2 color)
  (%placed 'scene+line (%stroke 'scene+line (list (make-rectangular x1 y1) (make-rectangular x2 y2)) color)
           (min x1 x2) (min y1 y2) 'left 'top scene))

;;; Transforming

;; IMAGE made FACTOR times as large.
(define (%image/scale factor image) (%stretch (%length 'scale factor) factor (%picture 'scale image)))
;; IMAGE stretched by one factor across and another down.
(define (%image/scale/xy x-factor y-factor image)
  (%stretch (%length 'scale/xy x-factor) (%length 'scale/xy y-factor) (%picture 'scale/xy image)))
;; IMAGE mirrored left to right.
(define (%image/flip-horizontal image) (%stretch -1 1 (%picture 'flip-horizontal image)))
;; IMAGE mirrored top to bottom.
(define (%image/flip-vertical image) (%stretch 1 -1 (%picture 'flip-vertical image)))
;; The rectangle of IMAGE whose top left corner is at (X, Y).
(define (%image/crop x y width height image)
  (%crop (%real 'crop x) (%real 'crop y) (%length 'crop width) (%length 'crop height) (%picture 'crop image)))
;; The rectangle of IMAGE at a named place.
(define (%image/crop/align x-place y-place width height image)
  (let ((window (%rectangle 'crop/align width height 'solid 'transparent)))
    (%crop (%gap 'crop/align x-place 0 image window) (%gap 'crop/align y-place 1 image window) width height image)))
;; IMAGE with a line of a color along its edges.
(define (%image/color-frame color image)
  (%overlay (%rectangle 'frame (%place 'frame 'right 0 image) (%place 'frame 'bottom 1 image) 'outline color)
            0 0 image))
;; IMAGE with a black line along its edges.
(define (%image/frame image) (%image/color-frame 'black image))
