package conslab.racket.image;

/** The map from (x, y) to (a x + c y + dx, b x + d y + dy), as in SVG. */
record Affine(double a, double b, double c, double d, double dx, double dy) {
  static final Affine IDENTITY = shift(0, 0);

  static Affine shift(double dx, double dy) {
    return new Affine(1, 0, 0, 1, dx, dy);
  }

  double x(double x, double y) {
    return a * x + c * y + dx;
  }

  double y(double x, double y) {
    return b * x + d * y + dy;
  }

  /** The map that applies another one first, and then this. */
  Affine after(Affine first) {
    return new Affine(
        a * first.a + c * first.b,
        b * first.a + d * first.b,
        a * first.c + c * first.d,
        b * first.c + d * first.d,
        x(first.dx, first.dy),
        y(first.dx, first.dy));
  }
}
