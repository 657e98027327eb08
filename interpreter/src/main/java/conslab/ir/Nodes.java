package conslab.ir;

import static conslab.values.Symbols.NIL;

import conslab.values.LispFunction;
import conslab.values.Signature;
import conslab.values.Site;
import java.util.ArrayList;
import java.util.List;

/** Conveniences for making and walking nodes. */
public final class Nodes {
  private Nodes() {}

  /** The nodes in order; the given value if there are none. */
  public static Node sequence(Site site, List<Node> nodes, Object ifEmpty) {
    if (nodes.isEmpty()) {
      return new Node.Constant(site, ifEmpty);
    }
    return nodes.size() == 1 ? nodes.get(0) : new Node.Sequence(site, nodes);
  }

  public static Node let(Site site, Variable variable, Node value, Node body) {
    return new Node.Let(site, List.of(variable), List.of(value), body);
  }

  /** A call of one fixed function, whatever its name comes to mean. */
  public static Node call(Site site, LispFunction function, Node... arguments) {
    return new Node.Call(site, new Node.Constant(site, function), List.of(arguments));
  }

  public static Node.Lambda thunk(Site site, Node body) {
    return new Node.Lambda(site, new Heading(NIL, NIL, null), Signature.fixed(0), List.of(), body);
  }

  /** The direct subexpressions, in the order of the source. */
  public static List<Node> children(Node node) {
    if (node instanceof Node.LocalRef || node instanceof Node.Constant) {
      return List.of();
    } else if (node instanceof Node.Call call) {
      return join(List.of(call.callee()), call.arguments());
    } else if (node instanceof Node.Written written) {
      return List.of(written.body());
    } else if (node instanceof Node.If choice) {
      return List.of(choice.test(), choice.then(), choice.otherwise());
    } else if (node instanceof Node.Sequence sequence) {
      return sequence.nodes();
    } else if (node instanceof Node.LocalSet set) {
      return List.of(set.value());
    } else if (node instanceof Node.GlobalSet set) {
      return List.of(set.value());
    } else if (node instanceof Node.Lambda lambda) {
      return List.of(lambda.body());
    } else if (node instanceof Node.Supplied supplied) {
      return List.of(supplied.then(), supplied.otherwise());
    }
    return childrenOfScope(node);
  }

  private static List<Node> childrenOfScope(Node node) {
    if (node instanceof Node.Let let) {
      return join(let.values(), List.of(let.body()));
    } else if (node instanceof Node.LetRec let) {
      return join(let.functions(), List.of(let.body()));
    } else if (node instanceof Node.LetValues let) {
      return List.of(let.producer(), let.body());
    } else if (node instanceof Node.LetSpecial let) {
      return List.of(let.value(), let.body());
    } else if (node instanceof Node.Block block) {
      return List.of(block.body());
    } else if (node instanceof Node.ReturnFrom exit) {
      return List.of(exit.value());
    } else if (node instanceof Node.TagBody body) {
      return join(List.of(body.start()), body.statements());
    } else if (node instanceof Node.Catch catcher) {
      return List.of(catcher.tag(), catcher.body());
    } else if (node instanceof Node.Throw thrower) {
      return List.of(thrower.tag(), thrower.values());
    } else if (node instanceof Node.Keep keep) {
      return List.of(keep.values(), keep.after());
    } else if (node instanceof Node.Protect protect) {
      return List.of(protect.body(), protect.cleanup());
    }
    return List.of();
  }

  private static List<Node> join(List<? extends Node> first, List<Node> second) {
    List<Node> all = new ArrayList<>(first);
    all.addAll(second);
    return all;
  }
}
