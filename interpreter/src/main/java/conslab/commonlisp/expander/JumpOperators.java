package conslab.commonlisp.expander;

import static conslab.values.Symbols.NIL;

import conslab.builtin.Macro;
import conslab.builtin.Role;
import conslab.ir.Label;
import conslab.ir.Node;
import conslab.ir.Nodes;
import conslab.values.Cons;
import conslab.values.Lists;
import conslab.values.Symbol;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The special operators that transfer control. */
final class JumpOperators {
  private JumpOperators() {}

  @Macro(
      role = Role.SPECIAL_OPERATOR,
      name = "block",
      args = "name &body forms &environment context",
      doc = "Evaluates FORMS, which may leave early with (RETURN-FROM NAME value).")
  static Node block(Object name, Object forms, Context context) {
    if (!(name instanceof Symbol)) {
      throw context.malformed("The name of a block must be a symbol, not ~S.", name);
    }
    Environment.BlockName block = new Environment.BlockName(name);
    Node body = context.with(Environment.Space.BLOCK, name, block).sequence(forms);
    return block.used ? new Node.Block(context.site(), block.label, body) : body;
  }

  @Macro(
      role = Role.SPECIAL_OPERATOR,
      name = "return-from",
      args = "name &optional result &environment context",
      doc = "Leaves the enclosing block or function called NAME with the values of RESULT.")
  static Node returnFrom(Object name, @Nullable Object result, Context context) {
    if (!(context.environment().find(Environment.Space.BLOCK, name)
        instanceof Environment.BlockName block)) {
      throw context.malformed("There is no enclosing block named ~S to return from.", name);
    }
    block.used = true;
    Node value = result == null ? context.constant(NIL) : context.expand(result);
    return new Node.ReturnFrom(context.site(), block.label, value);
  }

  @Macro(
      role = Role.SPECIAL_OPERATOR,
      name = "tagbody",
      args = "&body statements &environment context",
      doc = "Evaluates STATEMENTS in order and returns NIL; the atoms among them are tags for GO.")
  static Node tagbody(Object statements, Context context) {
    List<Label> tags = tagsOf(statements, context);
    Context inner = context;
    for (Label tag : tags) {
      inner = inner.with(Environment.Space.TAG, tag.name(), tag);
    }
    List<Node> sections = new ArrayList<>();
    List<Node> section = new ArrayList<>();
    for (Object rest = statements; rest instanceof Cons holder; rest = holder.cdr) {
      if (holder.car instanceof Cons) {
        section.add(inner.expandFirst(holder));
      } else {
        sections.add(Nodes.sequence(context.inner(), section, NIL));
        section = new ArrayList<>();
      }
    }
    sections.add(Nodes.sequence(context.inner(), section, NIL));
    return new Node.TagBody(
        context.site(), sections.get(0), tags, sections.subList(1, sections.size()));
  }

  @Macro(
      role = Role.SPECIAL_OPERATOR,
      name = "go",
      args = "tag &environment context",
      doc = "Jumps to TAG in an enclosing TAGBODY.")
  static Node go(Object tag, Context context) {
    if (!(context.environment().find(Environment.Space.TAG, tag) instanceof Label label)) {
      throw context.malformed("There is no enclosing tag ~S to go to.", tag);
    }
    return new Node.Go(context.site(), label);
  }

  @Macro(
      role = Role.SPECIAL_OPERATOR,
      name = "catch",
      args = "tag &body forms &environment context",
      doc = "Evaluates FORMS; a THROW to TAG from anywhere inside ends them.")
  static Node catchForm(Object tag, Object forms, Context context) {
    return new Node.Catch(context.site(), context.expand(tag), context.sequence(forms));
  }

  @Macro(
      role = Role.SPECIAL_OPERATOR,
      name = "throw",
      args = "tag result &environment context",
      doc = "Makes the innermost CATCH of TAG return the values of RESULT.")
  static Node throwForm(Object tag, Object result, Context context) {
    return new Node.Throw(context.site(), context.expand(tag), context.expand(result));
  }

  @Macro(
      role = Role.SPECIAL_OPERATOR,
      name = "unwind-protect",
      args = "protected &body cleanup &environment context",
      doc = "Evaluates PROTECTED, and then CLEANUP however that is left.")
  static Node unwindProtect(Object body, Object cleanup, Context context) {
    return new Node.Protect(context.site(), context.expand(body), context.sequence(cleanup));
  }

  private static List<Label> tagsOf(Object statements, Context context) {
    List<Label> tags = new ArrayList<>();
    Set<Object> names = new HashSet<>();
    for (Object item : Lists.toArray(statements)) {
      if (item instanceof Symbol || item instanceof Long || item instanceof BigInteger) {
        if (!names.add(item)) {
          throw context.malformed("The tag ~S occurs twice in this body.", item);
        }
        tags.add(new Label(item));
      } else if (!(item instanceof Cons)) {
        throw context.malformed(
            "~S is neither a tag nor a statement, so it cannot be in this body.", item);
      }
    }
    return tags;
  }
}
