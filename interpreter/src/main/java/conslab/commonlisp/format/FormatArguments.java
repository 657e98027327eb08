package conslab.commonlisp.format;

import static conslab.values.Symbols.NIL;

import conslab.commonlisp.printer.LogicalBlock;
import conslab.values.Cons;
import conslab.values.ExitPoint;
import conslab.values.Interrupts;
import conslab.values.Lists;
import org.jspecify.annotations.Nullable;

/** A list of arguments, and how far the directives have got in it. */
final class FormatArguments {
  private final Object all;
  private Object rest;
  private @Nullable Cons previous;
  private int used;

  /** Inside a logical block arguments are taken as by PPRINT-POP, which may end the block. */
  private @Nullable LogicalBlock block;

  private @Nullable ExitPoint blockEnd;

  /** In one step of ~:{, the sublists that are still to come. */
  @Nullable FormatArguments sublists;

  FormatArguments(Object list) {
    this.all = list;
    this.rest = list;
  }

  FormatArguments(LogicalBlock block, ExitPoint blockEnd) {
    this(block.rest());
    this.block = block;
    this.blockEnd = blockEnd;
  }

  Object rest() {
    return rest;
  }

  boolean isEmpty() {
    return rest == NIL;
  }

  int used() {
    return used;
  }

  long remaining() {
    return Lists.length(rest);
  }

  Object next(Directive directive) {
    if (block != null && blockEnd != null && rest != NIL) {
      block.resumeAt(rest);
      if (block.pop() == null) {
        throw blockEnd.exit(NIL);
      }
    }
    if (!(rest instanceof Cons cell)) {
      throw rest == NIL
          ? directive.error("There are no more arguments.")
          : directive.wrongType(rest, "list", "The arguments must form a proper list");
    }
    previous = cell;
    rest = cell.cdr;
    used++;
    return cell.car;
  }

  /** Hands over all the remaining arguments. */
  Object takeRest() {
    Object taken = rest;
    for (; rest instanceof Cons cell; rest = cell.cdr) {
      previous = cell;
      used++;
      Interrupts.poll();
    }
    rest = NIL;
    return taken;
  }

  void moveTo(long index, Directive directive) {
    if (index < 0) {
      throw directive.error("There is no argument before the first.");
    }
    if (index == used - 1 && previous != null) {
      rest = previous;
      previous = null;
      used--;
    } else if (index < used) {
      rest = all;
      previous = null;
      used = 0;
    }
    while (used < index) {
      next(directive);
      Interrupts.poll();
    }
  }
}
