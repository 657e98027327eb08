/**
 * The images of 2htdp/image, drawn as SVG. Java has figures, overlaying, transforming and cropping;
 * the library's shapes and combinators are written over these in {@code conslab/racket/image.rkt}.
 */
@NullMarked
package conslab.racket.image;

import org.jspecify.annotations.NullMarked;
