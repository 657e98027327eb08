package conslab.ir;

import conslab.values.Signature;
import conslab.values.Site;
import conslab.values.Symbol;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression. Subexpressions are evaluated from left to right. */
public sealed interface Node {
  Site site();

  record Constant(Site site, Object value) implements Node {}

  record LocalRef(Site site, Variable variable) implements Node {}

  /** Yields the value. */
  record LocalSet(Site site, Variable variable, Node value) implements Node {}

  /** The symbol's current value, global or special. */
  record GlobalRef(Site site, Symbol symbol) implements Node {}

  /** Yields the value. */
  record GlobalSet(Site site, Symbol symbol, Node value) implements Node {}

  /** The symbol's global function. As the callee of a call it is fetched after the arguments. */
  record FunctionRef(Site site, Symbol symbol) implements Node {}

  /** Takes the second branch if the test yields the dialect's false object. */
  record If(Site site, Node test, Node then, Node otherwise, Object falsity) implements Node {}

  /** Yields what the last node yields; there is at least one. */
  record Sequence(Site site, List<Node> nodes) implements Node {}

  /** Binds each variable in turn; an initial value may use the variables before it. */
  record Let(Site site, List<Variable> variables, List<Node> values, Node body) implements Node {}

  /** Binds functions that may call each other. */
  record LetRec(Site site, List<Variable> variables, List<Lambda> functions, Node body)
      implements Node {}

  /** Binds the variables to the producer's values, NIL for those it lacks, and all to a list. */
  record LetValues(
      Site site, List<Variable> variables, @Nullable Variable all, Node producer, Node body)
      implements Node {}

  /** Gives a special variable a value for the time the body runs. */
  record LetSpecial(Site site, Symbol symbol, Node value, Node body) implements Node {}

  /**
   * A function.
   *
   * @param parameters one for each parameter of the signature; the rest is a fresh list. An
   *     optional or key parameter may be read only where {@link Supplied} has said yes
   */
  record Lambda(
      Site site, Heading heading, Signature signature, List<Variable> parameters, Node body)
      implements Node {}

  /** Yields the first branch if the call gave a value for the parameter. */
  record Supplied(Site site, Variable parameter, Node then, Node otherwise) implements Node {}

  /** The callee must yield a function. */
  record Call(Site site, Node callee, List<Node> arguments) implements Node {}

  record Block(Site site, Label label, Node body) implements Node {}

  record ReturnFrom(Site site, Label label, Node value) implements Node {}

  /** Runs the start and then each tag's statement in order, and yields NIL. */
  record TagBody(Site site, Node start, List<Label> tags, List<Node> statements) implements Node {}

  record Go(Site site, Label tag) implements Node {}

  record Catch(Site site, Node tag, Node body) implements Node {}

  /** Leaves the innermost running {@link Catch} of the same tag with the node's values. */
  record Throw(Site site, Node tag, Node values) implements Node {}

  /**
   * Yields all the values of the first node, after running the second, which may see the first of
   * them in a variable.
   */
  record Keep(Site site, Node values, @Nullable Variable first, Node after) implements Node {}

  /** Like {@link Keep}, but the clean-up also runs when the body is left by unwinding. */
  record Protect(Site site, Node body, Node cleanup) implements Node {}

  /**
   * Means the same as its body. It marks a form that the user wrote and a macro rewrote, so that a
   * stepper can show that form with its value.
   */
  record Written(Site site, Node body) implements Node {}
}
