package conslab.elisp;

import static conslab.values.Symbols.NIL;

import conslab.commonlisp.reader.Backquote;
import conslab.engine.run.Closure;
import conslab.values.CallStack;
import conslab.values.Cons;
import conslab.values.Instance;
import conslab.values.Interrupts;
import conslab.values.LispFunction;
import conslab.values.LispString;
import conslab.values.Lists;
import conslab.values.SimpleVector;
import conslab.values.Sketch;
import conslab.values.Symbol;
import conslab.values.Symbols;
import conslab.values.tables.HashTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints values as Emacs 28 does. */
final class ElispPrinter {
  private static final int BRIEF_LIMIT = 400;
  private static final String NEEDS_ESCAPE = "\"';()[]\\`,#?. ";

  private final StringBuilder out = new StringBuilder();
  private final boolean readably;
  private final long limit;

  /** The containers that are being printed, with their labels; zero until something refers back. */
  private final IdentityHashMap<Object, Integer> open = new IdentityHashMap<>();

  /** The containers that a first pass found to contain themselves. */
  private final IdentityHashMap<Object, Integer> labels;

  private int labelCount;

  private ElispPrinter(boolean readably, long limit, IdentityHashMap<Object, Integer> labels) {
    this.readably = readably;
    this.limit = limit;
    this.labels = labels;
  }

  static String print(Object value, boolean readably) {
    return print(value, readably, Long.MAX_VALUE);
  }

  static String briefly(Object value) {
    String text = print(value, true, BRIEF_LIMIT).replace("\n", "\\n");
    return text.length() > BRIEF_LIMIT ? text.substring(0, BRIEF_LIMIT) + "..." : text;
  }

  static String result(Object value) {
    long limit =
        Symbols.named("j:*result-limit*").value() instanceof Long most ? most : Long.MAX_VALUE;
    String text = print(value, true, limit);
    return text.length() <= limit
        ? text
        : text.substring(0, (int) limit)
            + " ...\n;; The rest is left out. To see it all, set j:*result-limit* to nil.";
  }

  private static String print(Object value, boolean readably, long limit) {
    IdentityHashMap<Object, Integer> labels = new IdentityHashMap<>();
    ElispPrinter printer = new ElispPrinter(readably, limit, labels);
    printer.write(value);
    if (!labels.isEmpty()) {
      printer = new ElispPrinter(readably, limit, labels);
      printer.write(value);
    }
    return printer.out.toString();
  }

  private void write(Object value) {
    if (out.length() > limit) {
      return;
    } else if (value instanceof Symbol symbol) {
      writeSymbol(Names.of(symbol));
    } else if (value instanceof Number number) {
      out.append(NumberText.print(number));
    } else if (LispString.isString(value)) {
      String text = LispString.textOf(value);
      out.append(readably ? '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"' : text);
    } else if (!refersBack(value)) {
      int depth = CallStack.enter(2);
      open.put(value, labels.containsKey(value) ? ++labelCount : 0);
      out.append(labels.containsKey(value) ? "#" + labelCount + "=" : "");
      writeContainer(value);
      open.remove(value);
      CallStack.leave(depth);
    }
  }

  private boolean refersBack(Object container) {
    Integer label = open.get(container);
    if (label != null) {
      labels.put(container, label);
      out.append('#').append(label).append('#');
    }
    return label != null;
  }

  private void writeContainer(Object value) {
    if (value instanceof Cons list) {
      writeList(list);
    } else if (value instanceof SimpleVector vector) {
      writeAll("[", Arrays.asList(vector.items), "]");
    } else if (value instanceof HashTable table) {
      writeAll("#s(", Lists.toList(TableFunctions.toSyntax(table)), ")");
    } else if (value instanceof Instance instance) {
      List<Object> parts = new ArrayList<>(List.of(instance.layout.name()));
      for (Object slot : instance.slots) {
        parts.add(slot == null ? NIL : slot);
      }
      writeAll("#s(", parts, ")");
    } else if (value instanceof Closure closure && closure.lambda().site().span() != null) {
      write(FunctionCells.asList(closure));
    } else if (value instanceof LispFunction function) {
      writeAll("#<subr ", List.of(function.name()), ">");
    } else {
      out.append(value instanceof Buffer buffer ? buffer.toString() : Sketch.of(value));
    }
  }

  private void writeList(Cons list) {
    String prefix =
        list.cdr instanceof Cons rest && rest.cdr == NIL && !open.containsKey(rest)
            ? prefixFor(list.car)
            : null;
    if (prefix != null) {
      out.append(prefix);
      write(Lists.second(list));
      return;
    }
    out.append('(');
    write(list.car);
    List<Cons> entered = new ArrayList<>();
    Object rest = list.cdr;
    for (; rest instanceof Cons cell && isPlainTail(cell); rest = cell.cdr) {
      Interrupts.poll();
      open.put(cell, 0);
      entered.add(cell);
      out.append(' ');
      write(cell.car);
    }
    if (rest != NIL) {
      out.append(" . ");
      write(rest);
    }
    out.append(')');
    entered.forEach(open::remove);
  }

  private boolean isPlainTail(Cons cell) {
    return out.length() <= limit && !open.containsKey(cell) && !labels.containsKey(cell);
  }

  private static @Nullable String prefixFor(Object operator) {
    if (operator == Symbols.QUOTE) {
      return "'";
    } else if (operator == Names.FUNCTION || operator == Symbols.FUNCTION) {
      return "#'";
    } else if (operator == Backquote.QUASIQUOTE) {
      return "`";
    }
    return operator == Backquote.UNQUOTE ? "," : operator == Backquote.SPLICE ? ",@" : null;
  }

  private void writeAll(String opener, List<Object> items, String closer) {
    out.append(opener);
    for (int i = 0; i < items.size() && out.length() <= limit; i++) {
      out.append(i == 0 ? "" : " ");
      write(items.get(i));
    }
    out.append(closer);
  }

  private void writeSymbol(String name) {
    if (!readably || name.isEmpty()) {
      out.append(name.isEmpty() ? "##" : name);
      return;
    }
    out.append(NumberText.parse(name) == null || name.startsWith(".") ? "" : "\\");
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      out.append(c < ' ' || NEEDS_ESCAPE.indexOf(c) >= 0 ? "\\" : "").append(c);
    }
  }
}
