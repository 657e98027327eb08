package conslab.commonlisp.files;

import static conslab.values.Symbols.NIL;

import conslab.values.Cons;
import conslab.values.Identity;
import conslab.values.Interrupts;
import conslab.values.LispString;
import conslab.values.ListBuilder;
import conslab.values.Lists;
import conslab.values.tables.Equality;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A pathname that matched a pattern, ready to be poured into another pattern. */
final class Translation {
  private final Pathname source;
  private final Pathname from;

  /** For each wild part of the pattern's directory, the part and the directories it matched. */
  private record Capture(Object pattern, List<Object> directories) {}

  private final Deque<Capture> captures = new ArrayDeque<>();
  private boolean lowerCase;

  private Translation(Pathname source, Pathname from) {
    this.source = source;
    this.from = from;
  }

  /** Null if the source does not match. */
  static @Nullable Translation of(Pathname source, Pathname from) {
    Translation translation = new Translation(source, from);
    boolean versionFits =
        !from.isLogical()
            || from.version() == NIL
            || from.version() == Pathname.WILD
            || Identity.eql(from.version(), source.version());
    boolean fits =
        versionFits
            && Equality.equal(source.host(), from.host())
            && partFits(from.name(), source.name())
            && partFits(from.type(), source.type())
            && translation.directoryFits();
    return fits ? translation : null;
  }

  static boolean partFits(Object pattern, Object part) {
    if (pattern == NIL || pattern == Pathname.WILD || Equality.equal(pattern, part)) {
      return true;
    }
    return LispString.isString(pattern)
        && LispString.isString(part)
        && !Wildcards.isWildPart(part)
        && Wildcards.match(LispString.textOf(pattern), LispString.textOf(part)) != null;
  }

  private boolean directoryFits() {
    Object directory = source.directory() instanceof Cons list ? list : NIL;
    if (!(from.directory() instanceof Cons pattern)) {
      captures.add(new Capture(Pathname.WILD_INFERIORS, Lists.toList(Lists.cdr(directory))));
      return true;
    }
    return (directory == NIL || Lists.car(directory) == pattern.car)
        && fitsFrom(pattern.cdr, Lists.toList(Lists.cdr(directory)));
  }

  private boolean fitsFrom(Object patterns, List<Object> parts) {
    if (!(patterns instanceof Cons cell)) {
      return parts.isEmpty();
    }
    boolean any = cell.car == Pathname.WILD_INFERIORS;
    if (!any && (parts.isEmpty() || !partFits(cell.car, parts.get(0)))) {
      return false;
    }
    for (int count = any ? 0 : 1; count <= (any ? parts.size() : 1); count++) {
      Interrupts.poll();
      if (fitsFrom(cell.cdr, parts.subList(count, parts.size()))) {
        if (Wildcards.isWildPart(cell.car)) {
          captures.push(new Capture(cell.car, parts.subList(0, count)));
        }
        return true;
      }
    }
    return false;
  }

  Pathname into(Pathname to) {
    lowerCase = source.isLogical() && !to.isLogical();
    Object version =
        to.version() == NIL || to.version() == Pathname.WILD ? source.version() : to.version();
    Object device = to.device() == NIL && !source.isLogical() ? source.device() : to.device();
    Pathname result =
        new Pathname(
            to.host(),
            device,
            directoryInto(to.directory()),
            partInto(to.name(), from.name(), source.name()),
            partInto(to.type(), from.type(), source.type()),
            version);
    return to.isLogical() ? LogicalNames.canonical(result) : result;
  }

  private Object directoryInto(Object target) {
    ListBuilder result = new ListBuilder();
    if (!(target instanceof Cons)) {
      for (Object part : Lists.toArray(source.directory() instanceof Cons list ? list : NIL)) {
        result.add(inCase(part));
      }
      return result.build();
    }
    for (Object part : Lists.toArray(target)) {
      if (!Wildcards.isWildPart(part)) {
        result.add(part);
        continue;
      }
      Capture capture = captures.poll();
      if (capture == null) {
        throw source.error(
            "The pattern ~S has too few wild directories to fill the other pattern's.", from);
      }
      for (Object directory : capture.directories) {
        result.add(partInto(part, capture.pattern, directory));
      }
    }
    return result.build();
  }

  private Object partInto(Object target, Object pattern, Object part) {
    if (target != NIL && !Wildcards.isWildPart(target)) {
      return target;
    }
    if (!LispString.isString(target)) {
      return inCase(part);
    }
    String text = Namestrings.textOf(part);
    List<String> pieces =
        Wildcards.isWildPart(pattern) ? Wildcards.match(Namestrings.textOf(pattern), text) : null;
    Iterator<String> next = (pieces == null ? List.of(text) : pieces).iterator();
    StringBuilder filled = new StringBuilder();
    boolean escaped = false;
    for (int code : LispString.codesOf(target)) {
      if (escaped || (code != '*' && code != '?')) {
        filled.appendCodePoint(code);
      } else if (next.hasNext()) {
        filled.append(inCase(LispString.of(next.next())));
      }
      escaped = !escaped && code == '\\';
    }
    return LispString.of(filled);
  }

  private Object inCase(Object part) {
    return lowerCase && LispString.isString(part)
        ? LispString.of(LispString.textOf(part).toLowerCase(Locale.ROOT))
        : part;
  }
}
