package conslab.engine.run;

import static conslab.values.Symbols.NIL;

import conslab.ir.Node;
import conslab.values.LispFunction;
import conslab.values.Lists;
import conslab.values.Signature;
import org.jspecify.annotations.Nullable;

/** A function written in Lisp, with the variables that it took from around it. */
public final class Closure extends LispFunction {
  public final Procedure procedure;
  public final @Nullable Object[] captured;

  public Closure(Procedure procedure, @Nullable Object[] captured) {
    this.procedure = procedure;
    this.captured = captured;
  }

  public Node.Lambda lambda() {
    return procedure.unit.lambda();
  }

  @Override
  public Object name() {
    return lambda().heading().name();
  }

  @Override
  public Object lambdaList() {
    return lambda().heading().lambdaList();
  }

  @Override
  public @Nullable String documentation() {
    return lambda().heading().documentation();
  }

  @Override
  public Object invoke() {
    return procedure.code.run(this);
  }

  @Override
  public Object invoke(Object a) {
    return procedure.code.run(this, a);
  }

  @Override
  public Object invoke(Object a, Object b) {
    return procedure.code.run(this, a, b);
  }

  @Override
  public Object invoke(Object a, Object b, Object c) {
    return procedure.code.run(this, a, b, c);
  }

  @Override
  public Object invoke(Object a, Object b, Object c, Object d) {
    return procedure.code.run(this, a, b, c, d);
  }

  @Override
  public Object invoke(Object[] arguments) {
    return procedure.code.runAll(this, arguments);
  }

  /** Checks a call and returns an array of the given size that begins with the parameters. */
  public @Nullable Object[] parameters(Object[] arguments, int size) {
    Signature signature = lambda().signature();
    @Nullable Object[] parameters = new Object[size];
    signature.spread(this, arguments, parameters);
    if (signature.rest()) {
      parameters[signature.positional()] = Lists.fromArray(arguments, signature.positional(), NIL);
    }
    return parameters;
  }
}
