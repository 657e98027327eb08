package conslab.engine.bytecode;

import static conslab.values.Symbols.NIL;

import conslab.builtin.Primitive;
import conslab.engine.run.Closure;
import conslab.engine.run.Code;
import conslab.values.Cons;
import conslab.values.LispFunction;
import conslab.values.TailCalls;
import org.jspecify.annotations.Nullable;

/** Small methods that compiled code calls, which keep it short; the JIT inlines them. */
final class Support {
  static final int MOST_PACKED = 4;

  private static final Code DEFERRING =
      new Code() {
        @Override
        public Object runAll(Closure self, Object[] arguments) {
          return TailCalls.defer(self, arguments);
        }
      };

  /** Stands for a function whose call is to be put off. */
  private static final class Deferring extends LispFunction {
    private final LispFunction callee;

    Deferring(LispFunction callee) {
      this.callee = callee;
    }

    @Override
    public Object invoke(Object[] arguments) {
      return TailCalls.defer(callee, arguments);
    }
  }

  private Support() {}

  static Code code(Closure closure) {
    return closure.procedure.code;
  }

  static Code codeForTailCall(Closure closure) {
    return LispFunction.mayNest() ? closure.procedure.code : DEFERRING;
  }

  static LispFunction forTailCall(LispFunction function) {
    return LispFunction.mayNest() || function instanceof Primitive
        ? function
        : new Deferring(function);
  }

  static @Nullable Object[] counted(Closure self, Object[] arguments, int count) {
    return arguments.length == count ? arguments : spread(self, arguments, count);
  }

  static @Nullable Object[] spread(Closure self, Object[] arguments, int count) {
    return self.parameters(arguments, count);
  }

  static @Nullable Object pick(
      @Nullable Object otherwise, Object wanted, Object keyword, Object value) {
    return keyword == wanted ? value : otherwise;
  }

  static Object orElse(@Nullable Object value, Object otherwise) {
    return value == null ? otherwise : value;
  }

  static Object[] pack(Object a) {
    return new Object[] {a};
  }

  static Object[] pack(Object a, Object b) {
    return new Object[] {a, b};
  }

  static Object[] pack(Object a, Object b, Object c) {
    return new Object[] {a, b, c};
  }

  static Object[] pack(Object a, Object b, Object c, Object d) {
    return new Object[] {a, b, c, d};
  }

  static Object cons(Object car, Object cdr) {
    return new Cons(car, cdr);
  }

  static Object car(Object pair, LispFunction builtIn) {
    return pair instanceof Cons cell ? cell.car : builtIn.call(pair);
  }

  static Object cdr(Object pair, LispFunction builtIn) {
    return pair instanceof Cons cell ? cell.cdr : builtIn.call(pair);
  }

  static Object carOfList(Object list, LispFunction builtIn) {
    return list == NIL ? list : car(list, builtIn);
  }

  static Object cdrOfList(Object list, LispFunction builtIn) {
    return list == NIL ? list : cdr(list, builtIn);
  }

  static void checkEnd(Object atom, LispFunction builtIn) {
    if (atom != NIL) {
      builtIn.call(atom);
    }
  }
}
