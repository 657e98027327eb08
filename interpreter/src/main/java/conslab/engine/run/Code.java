package conslab.engine.run;

import conslab.values.LispFunction;

/**
 * One way of running a {@link Procedure}. Each compiled function is a subclass, so the JVM sees at
 * every call site which one it reaches and can inline it. Results are raw.
 */
public abstract class Code {
  protected Code() {}

  public abstract Object runAll(Closure self, Object[] arguments);

  public Object run(Closure self) {
    return runAll(self, LispFunction.NO_ARGUMENTS);
  }

  public Object run(Closure self, Object a) {
    return runAll(self, new Object[] {a});
  }

  public Object run(Closure self, Object a, Object b) {
    return runAll(self, new Object[] {a, b});
  }

  public Object run(Closure self, Object a, Object b, Object c) {
    return runAll(self, new Object[] {a, b, c});
  }

  public Object run(Closure self, Object a, Object b, Object c, Object d) {
    return runAll(self, new Object[] {a, b, c, d});
  }
}
