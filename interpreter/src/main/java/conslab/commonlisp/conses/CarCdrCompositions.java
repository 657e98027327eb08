package conslab.commonlisp.conses;

import conslab.builtin.Arguments;
import conslab.builtin.Builtin;
import conslab.values.Lists;

/** CAAR to CDDDDR: each letter between C and R, from right to left, takes a car or a cdr. */
final class CarCdrCompositions {
  private CarCdrCompositions() {}

  @Builtin(name = "caar", args = "x", doc = "The car of the car of X.")
  static Object caar(Object x) {
    return Lists.car(Lists.car(x));
  }

  @Builtin(name = "(setf caar)", args = "value x", doc = "Sets the car of the car of X.")
  static Object setCaar(Object value, Object x) {
    return Conses.setCar(value, Arguments.cons(Lists.car(x)));
  }

  @Builtin(name = "cadr", args = "x", doc = "The car of the cdr of X.")
  static Object cadr(Object x) {
    return Lists.car(Lists.cdr(x));
  }

  @Builtin(name = "(setf cadr)", args = "value x", doc = "Sets the car of the cdr of X.")
  static Object setCadr(Object value, Object x) {
    return Conses.setCar(value, Arguments.cons(Lists.cdr(x)));
  }

  @Builtin(name = "cdar", args = "x", doc = "The cdr of the car of X.")
  static Object cdar(Object x) {
    return Lists.cdr(Lists.car(x));
  }

  @Builtin(name = "(setf cdar)", args = "value x", doc = "Sets the cdr of the car of X.")
  static Object setCdar(Object value, Object x) {
    return Conses.setCdr(value, Arguments.cons(Lists.car(x)));
  }

  @Builtin(name = "cddr", args = "x", doc = "The cdr of the cdr of X.")
  static Object cddr(Object x) {
    return Lists.cdr(Lists.cdr(x));
  }

  @Builtin(name = "(setf cddr)", args = "value x", doc = "Sets the cdr of the cdr of X.")
  static Object setCddr(Object value, Object x) {
    return Conses.setCdr(value, Arguments.cons(Lists.cdr(x)));
  }

  @Builtin(name = "caaar", args = "x", doc = "The car of the caar of X.")
  static Object caaar(Object x) {
    return Lists.car(Lists.car(Lists.car(x)));
  }

  @Builtin(name = "(setf caaar)", args = "value x", doc = "Sets the car of the caar of X.")
  static Object setCaaar(Object value, Object x) {
    return Conses.setCar(value, Arguments.cons(Lists.car(Lists.car(x))));
  }

  @Builtin(name = "caadr", args = "x", doc = "The car of the cadr of X.")
  static Object caadr(Object x) {
    return Lists.car(Lists.car(Lists.cdr(x)));
  }

  @Builtin(name = "(setf caadr)", args = "value x", doc = "Sets the car of the cadr of X.")
  static Object setCaadr(Object value, Object x) {
    return Conses.setCar(value, Arguments.cons(Lists.car(Lists.cdr(x))));
  }

  @Builtin(name = "cadar", args = "x", doc = "The car of the cdar of X.")
  static Object cadar(Object x) {
    return Lists.car(Lists.cdr(Lists.car(x)));
  }

  @Builtin(name = "(setf cadar)", args = "value x", doc = "Sets the car of the cdar of X.")
  static Object setCadar(Object value, Object x) {
    return Conses.setCar(value, Arguments.cons(Lists.cdr(Lists.car(x))));
  }

  @Builtin(name = "caddr", args = "x", doc = "The car of the cddr of X.")
  static Object caddr(Object x) {
    return Lists.car(Lists.cdr(Lists.cdr(x)));
  }

  @Builtin(name = "(setf caddr)", args = "value x", doc = "Sets the car of the cddr of X.")
  static Object setCaddr(Object value, Object x) {
    return Conses.setCar(value, Arguments.cons(Lists.cdr(Lists.cdr(x))));
  }

  @Builtin(name = "cdaar", args = "x", doc = "The cdr of the caar of X.")
  static Object cdaar(Object x) {
    return Lists.cdr(Lists.car(Lists.car(x)));
  }

  @Builtin(name = "(setf cdaar)", args = "value x", doc = "Sets the cdr of the caar of X.")
  static Object setCdaar(Object value, Object x) {
    return Conses.setCdr(value, Arguments.cons(Lists.car(Lists.car(x))));
  }

  @Builtin(name = "cdadr", args = "x", doc = "The cdr of the cadr of X.")
  static Object cdadr(Object x) {
    return Lists.cdr(Lists.car(Lists.cdr(x)));
  }

  @Builtin(name = "(setf cdadr)", args = "value x", doc = "Sets the cdr of the cadr of X.")
  static Object setCdadr(Object value, Object x) {
    return Conses.setCdr(value, Arguments.cons(Lists.car(Lists.cdr(x))));
  }

  @Builtin(name = "cddar", args = "x", doc = "The cdr of the cdar of X.")
  static Object cddar(Object x) {
    return Lists.cdr(Lists.cdr(Lists.car(x)));
  }

  @Builtin(name = "(setf cddar)", args = "value x", doc = "Sets the cdr of the cdar of X.")
  static Object setCddar(Object value, Object x) {
    return Conses.setCdr(value, Arguments.cons(Lists.cdr(Lists.car(x))));
  }

  @Builtin(name = "cdddr", args = "x", doc = "The cdr of the cddr of X.")
  static Object cdddr(Object x) {
    return Lists.cdr(Lists.cdr(Lists.cdr(x)));
  }

  @Builtin(name = "(setf cdddr)", args = "value x", doc = "Sets the cdr of the cddr of X.")
  static Object setCdddr(Object value, Object x) {
    return Conses.setCdr(value, Arguments.cons(Lists.cdr(Lists.cdr(x))));
  }

  @Builtin(name = "caaaar", args = "x", doc = "The car of the caaar of X.")
  static Object caaaar(Object x) {
    return Lists.car(Lists.car(Lists.car(Lists.car(x))));
  }

  @Builtin(name = "(setf caaaar)", args = "value x", doc = "Sets the car of the caaar of X.")
  static Object setCaaaar(Object value, Object x) {
    return Conses.setCar(value, Arguments.cons(Lists.car(Lists.car(Lists.car(x)))));
  }

  @Builtin(name = "caaadr", args = "x", doc = "The car of the caadr of X.")
  static Object caaadr(Object x) {
    return Lists.car(Lists.car(Lists.car(Lists.cdr(x))));
  }

  @Builtin(name = "(setf caaadr)", args = "value x", doc = "Sets the car of the caadr of X.")
  static Object setCaaadr(Object value, Object x) {
    return Conses.setCar(value, Arguments.cons(Lists.car(Lists.car(Lists.cdr(x)))));
  }

  @Builtin(name = "caadar", args = "x", doc = "The car of the cadar of X.")
  static Object caadar(Object x) {
    return Lists.car(Lists.car(Lists.cdr(Lists.car(x))));
  }

  @Builtin(name = "(setf caadar)", args = "value x", doc = "Sets the car of the cadar of X.")
  static Object setCaadar(Object value, Object x) {
    return Conses.setCar(value, Arguments.cons(Lists.car(Lists.cdr(Lists.car(x)))));
  }

  @Builtin(name = "caaddr", args = "x", doc = "The car of the caddr of X.")
  static Object caaddr(Object x) {
    return Lists.car(Lists.car(Lists.cdr(Lists.cdr(x))));
  }

  @Builtin(name = "(setf caaddr)", args = "value x", doc = "Sets the car of the caddr of X.")
  static Object setCaaddr(Object value, Object x) {
    return Conses.setCar(value, Arguments.cons(Lists.car(Lists.cdr(Lists.cdr(x)))));
  }

  @Builtin(name = "cadaar", args = "x", doc = "The car of the cdaar of X.")
  static Object cadaar(Object x) {
    return Lists.car(Lists.cdr(Lists.car(Lists.car(x))));
  }

  @Builtin(name = "(setf cadaar)", args = "value x", doc = "Sets the car of the cdaar of X.")
  static Object setCadaar(Object value, Object x) {
    return Conses.setCar(value, Arguments.cons(Lists.cdr(Lists.car(Lists.car(x)))));
  }

  @Builtin(name = "cadadr", args = "x", doc = "The car of the cdadr of X.")
  static Object cadadr(Object x) {
    return Lists.car(Lists.cdr(Lists.car(Lists.cdr(x))));
  }

  @Builtin(name = "(setf cadadr)", args = "value x", doc = "Sets the car of the cdadr of X.")
  static Object setCadadr(Object value, Object x) {
    return Conses.setCar(value, Arguments.cons(Lists.cdr(Lists.car(Lists.cdr(x)))));
  }

  @Builtin(name = "caddar", args = "x", doc = "The car of the cddar of X.")
  static Object caddar(Object x) {
    return Lists.car(Lists.cdr(Lists.cdr(Lists.car(x))));
  }

  @Builtin(name = "(setf caddar)", args = "value x", doc = "Sets the car of the cddar of X.")
  static Object setCaddar(Object value, Object x) {
    return Conses.setCar(value, Arguments.cons(Lists.cdr(Lists.cdr(Lists.car(x)))));
  }

  @Builtin(name = "cadddr", args = "x", doc = "The car of the cdddr of X.")
  static Object cadddr(Object x) {
    return Lists.car(Lists.cdr(Lists.cdr(Lists.cdr(x))));
  }

  @Builtin(name = "(setf cadddr)", args = "value x", doc = "Sets the car of the cdddr of X.")
  static Object setCadddr(Object value, Object x) {
    return Conses.setCar(value, Arguments.cons(Lists.cdr(Lists.cdr(Lists.cdr(x)))));
  }

  @Builtin(name = "cdaaar", args = "x", doc = "The cdr of the caaar of X.")
  static Object cdaaar(Object x) {
    return Lists.cdr(Lists.car(Lists.car(Lists.car(x))));
  }

  @Builtin(name = "(setf cdaaar)", args = "value x", doc = "Sets the cdr of the caaar of X.")
  static Object setCdaaar(Object value, Object x) {
    return Conses.setCdr(value, Arguments.cons(Lists.car(Lists.car(Lists.car(x)))));
  }

  @Builtin(name = "cdaadr", args = "x", doc = "The cdr of the caadr of X.")
  static Object cdaadr(Object x) {
    return Lists.cdr(Lists.car(Lists.car(Lists.cdr(x))));
  }

  @Builtin(name = "(setf cdaadr)", args = "value x", doc = "Sets the cdr of the caadr of X.")
  static Object setCdaadr(Object value, Object x) {
    return Conses.setCdr(value, Arguments.cons(Lists.car(Lists.car(Lists.cdr(x)))));
  }

  @Builtin(name = "cdadar", args = "x", doc = "The cdr of the cadar of X.")
  static Object cdadar(Object x) {
    return Lists.cdr(Lists.car(Lists.cdr(Lists.car(x))));
  }

  @Builtin(name = "(setf cdadar)", args = "value x", doc = "Sets the cdr of the cadar of X.")
  static Object setCdadar(Object value, Object x) {
    return Conses.setCdr(value, Arguments.cons(Lists.car(Lists.cdr(Lists.car(x)))));
  }

  @Builtin(name = "cdaddr", args = "x", doc = "The cdr of the caddr of X.")
  static Object cdaddr(Object x) {
    return Lists.cdr(Lists.car(Lists.cdr(Lists.cdr(x))));
  }

  @Builtin(name = "(setf cdaddr)", args = "value x", doc = "Sets the cdr of the caddr of X.")
  static Object setCdaddr(Object value, Object x) {
    return Conses.setCdr(value, Arguments.cons(Lists.car(Lists.cdr(Lists.cdr(x)))));
  }

  @Builtin(name = "cddaar", args = "x", doc = "The cdr of the cdaar of X.")
  static Object cddaar(Object x) {
    return Lists.cdr(Lists.cdr(Lists.car(Lists.car(x))));
  }

  @Builtin(name = "(setf cddaar)", args = "value x", doc = "Sets the cdr of the cdaar of X.")
  static Object setCddaar(Object value, Object x) {
    return Conses.setCdr(value, Arguments.cons(Lists.cdr(Lists.car(Lists.car(x)))));
  }

  @Builtin(name = "cddadr", args = "x", doc = "The cdr of the cdadr of X.")
  static Object cddadr(Object x) {
    return Lists.cdr(Lists.cdr(Lists.car(Lists.cdr(x))));
  }

  @Builtin(name = "(setf cddadr)", args = "value x", doc = "Sets the cdr of the cdadr of X.")
  static Object setCddadr(Object value, Object x) {
    return Conses.setCdr(value, Arguments.cons(Lists.cdr(Lists.car(Lists.cdr(x)))));
  }

  @Builtin(name = "cdddar", args = "x", doc = "The cdr of the cddar of X.")
  static Object cdddar(Object x) {
    return Lists.cdr(Lists.cdr(Lists.cdr(Lists.car(x))));
  }

  @Builtin(name = "(setf cdddar)", args = "value x", doc = "Sets the cdr of the cddar of X.")
  static Object setCdddar(Object value, Object x) {
    return Conses.setCdr(value, Arguments.cons(Lists.cdr(Lists.cdr(Lists.car(x)))));
  }

  @Builtin(name = "cddddr", args = "x", doc = "The cdr of the cdddr of X.")
  static Object cddddr(Object x) {
    return Lists.cdr(Lists.cdr(Lists.cdr(Lists.cdr(x))));
  }

  @Builtin(name = "(setf cddddr)", args = "value x", doc = "Sets the cdr of the cdddr of X.")
  static Object setCddddr(Object value, Object x) {
    return Conses.setCdr(value, Arguments.cons(Lists.cdr(Lists.cdr(Lists.cdr(x)))));
  }
}
