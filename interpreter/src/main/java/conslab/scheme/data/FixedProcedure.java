package conslab.scheme.data;

import conslab.values.LispFunction;
import conslab.values.ListBuilder;
import conslab.values.Signature;

/** A procedure made by Java that takes one or two arguments; a subclass overrides that call. */
public abstract class FixedProcedure extends LispFunction {
  private final Object name;
  private final String[] parameters;

  protected FixedProcedure(Object name, String... parameters) {
    this.name = name;
    this.parameters = parameters;
  }

  @Override
  public final Object name() {
    return name;
  }

  @Override
  public final Object lambdaList() {
    ListBuilder list = new ListBuilder();
    for (String parameter : parameters) {
      list.add(Names.intern(parameter));
    }
    return list.build();
  }

  @Override
  public final Object invoke(Object[] arguments) {
    if (arguments.length != parameters.length) {
      throw Signature.fixed(parameters.length).wrongCount(this, arguments);
    }
    return arguments.length == 1 ? invoke(arguments[0]) : invoke(arguments[0], arguments[1]);
  }
}
