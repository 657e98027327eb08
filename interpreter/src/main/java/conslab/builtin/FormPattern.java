package conslab.builtin;

import static conslab.values.Symbols.NIL;

import conslab.values.Cons;
import conslab.values.Lists;
import conslab.values.Sketch;
import conslab.values.Symbol;
import conslab.values.Symbols;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The lambda list of a {@link Macro}, ready to take forms apart. */
final class FormPattern {
  /** The part of a form that did not fit a pattern. */
  record Mismatch(Object part, String complaint, FormPattern pattern) {
    /** The pattern as a manual would show it. */
    String expected(@Nullable String operator) {
      StringJoiner text = new StringJoiner(" ", "(", ")");
      if (operator != null) {
        text.add(operator);
      }
      for (Object item : pattern.shown) {
        text.add(Sketch.of(item).toLowerCase(Locale.ROOT));
      }
      return text.toString();
    }
  }

  private enum Section {
    REQUIRED,
    OPTIONAL,
    REST,
    KEY,
    WHOLE,
    ENVIRONMENT
  }

  private record Part(Section section, @Nullable FormPattern nested, @Nullable Symbol keyword) {}

  private final List<Part> parts = new ArrayList<>();
  private final List<Object> shown = new ArrayList<>();
  private int variableCount;
  private boolean takesMore;
  private boolean checksKeys;

  FormPattern(Object lambdaList) {
    Section section = Section.REQUIRED;
    for (Iterator<Object> items = Lists.toList(lambdaList).iterator(); items.hasNext(); ) {
      Object item = items.next();
      String name = item instanceof Symbol symbol ? symbol.name() : "";
      if (name.equals("&WHOLE") || name.equals("&ENVIRONMENT")) {
        add(name.equals("&WHOLE") ? Section.WHOLE : Section.ENVIRONMENT, items.next());
        continue;
      }
      shown.add(item);
      switch (name) {
        case "&OPTIONAL" -> section = Section.OPTIONAL;
        case "&REST", "&BODY" -> section = Section.REST;
        case "&KEY" -> section = Section.KEY;
        case "&ALLOW-OTHER-KEYS" -> checksKeys = false;
        default -> add(section, item);
      }
    }
  }

  int variableCount() {
    return variableCount;
  }

  /** Stores the variables' values from an index on, or says what is wrong. */
  @Nullable Mismatch match(
      Object whole, Object list, Object environment, @Nullable Object[] values, int start) {
    if (!Lists.isProper(list)) {
      return new Mismatch(list, "is not a proper list", this);
    }
    Object rest = list;
    int index = start;
    for (Part part : parts) {
      Object value = null;
      if (part.section.compareTo(Section.OPTIONAL) > 0) {
        value = valueOf(part, whole, rest, environment);
      } else if (rest instanceof Cons cell) {
        value = cell.car;
        rest = cell.cdr;
      } else if (part.section == Section.REQUIRED) {
        return new Mismatch(list, "has too few parts", this);
      }
      if (part.nested == null || value == null) {
        values[index++] = value;
        continue;
      }
      Mismatch inner = part.nested.match(value, value, environment, values, index);
      if (inner != null) {
        return inner;
      }
      index += part.nested.variableCount;
    }
    if (rest != NIL && !takesMore) {
      return new Mismatch(list, "has too many parts", this);
    }
    return checksKeys && !keysFit(rest) ? new Mismatch(list, "has a wrong keyword", this) : null;
  }

  private void add(Section section, Object item) {
    FormPattern nested =
        section == Section.REQUIRED && item instanceof Cons ? new FormPattern(item) : null;
    Symbol keyword = null;
    if (section == Section.KEY) {
      keyword = Symbols.keyword(((Symbol) (item instanceof Cons spec ? spec.car : item)).name());
      checksKeys = true;
    }
    takesMore |= section == Section.REST || section == Section.KEY;
    variableCount += nested == null ? 1 : nested.variableCount;
    parts.add(new Part(section, nested, keyword));
  }

  private static @Nullable Object valueOf(Part part, Object whole, Object rest, Object scope) {
    if (part.keyword != null) {
      return lookUp(part.keyword, rest);
    }
    if (part.section == Section.REST) {
      return rest;
    }
    return part.section == Section.WHOLE ? whole : scope;
  }

  private static @Nullable Object lookUp(Symbol keyword, Object pairs) {
    for (Object rest = pairs; rest instanceof Cons cell; rest = Lists.cdr(cell.cdr)) {
      if (cell.car == keyword) {
        return Lists.car(cell.cdr);
      }
    }
    return null;
  }

  private boolean keysFit(Object pairs) {
    Symbol allow = Symbols.keyword("allow-other-keys");
    Object allowed = lookUp(allow, pairs);
    for (Object rest = pairs; rest instanceof Cons cell; rest = Lists.cdr(cell.cdr)) {
      boolean known = cell.car == allow || (allowed != null && allowed != NIL);
      for (Part part : parts) {
        known |= part.keyword == cell.car;
      }
      if (!known || cell.cdr == NIL) {
        return false;
      }
    }
    return true;
  }
}
