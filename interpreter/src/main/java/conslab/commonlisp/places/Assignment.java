package conslab.commonlisp.places;

import static conslab.values.Symbols.NIL;

import conslab.builtin.Macro;
import conslab.commonlisp.expander.Environment;
import conslab.values.Errors;
import conslab.values.Lists;
import conslab.values.Symbol;
import conslab.values.Template;
import java.util.ArrayList;
import java.util.List;

/** The macros that store into places. */
final class Assignment {
  private Assignment() {}

  @Macro(
      name = "setf",
      args = "&whole form &rest pairs &environment env",
      doc = "Stores in each place in turn the value of the form after it.")
  static Object setf(Object form, Object pairs, Environment env) {
    Object[] items = paired(form, pairs);
    List<Object> assignments = new ArrayList<>();
    for (int i = 0; i < items.length; i += 2) {
      SetfExpansion place = Places.expand(items[i], env);
      assignments.add(place.around(place.store(items[i + 1])));
    }
    return assignments.size() == 1 ? assignments.get(0) : Template.of("(progn ,@0)", assignments);
  }

  @Macro(
      name = "psetf",
      args = "&whole form &rest pairs &environment env",
      doc = "Like SETF, but computes all the values before storing any; returns NIL.")
  static Object psetf(Object form, Object pairs, Environment env) {
    Object[] items = paired(form, pairs);
    List<SetfExpansion> places = new ArrayList<>();
    for (int i = 0; i < items.length; i += 2) {
      places.add(Places.expand(items[i], env));
    }
    Object result = writeAll(places);
    for (int i = places.size() - 1; i >= 0; i--) {
      result = places.get(i).around(places.get(i).receive(items[2 * i + 1], result));
    }
    return result;
  }

  @Macro(
      name = "psetq",
      args = "&whole form &rest pairs &environment env",
      doc = "Like SETQ, but computes all the values before assigning any; returns NIL.")
  static Object psetq(Object form, Object pairs, Environment env) {
    Object[] items = paired(form, pairs);
    for (int i = 0; i < items.length; i += 2) {
      if (!(items[i] instanceof Symbol)) {
        throw Errors.badSyntax(
            form, "~S cannot name a variable, because it is not a symbol.", items[i]);
      }
    }
    return psetf(form, pairs, env);
  }

  @Macro(
      name = "shiftf",
      args = "place next &rest more &environment env",
      doc = "Moves each value one place to the left, and returns what the first place held.")
  static Object shiftf(Object first, Object next, Object more, Environment env) {
    List<Object> items = Lists.toList(Lists.dotted(first, next, more));
    Object last = items.remove(items.size() - 1);
    List<SetfExpansion> places = expandAll(items, env);
    Object shifted =
        Template.of("(multiple-value-prog1 ,0 ,1)", places.get(0).reader(), shift(places, last));
    return aroundAll(places, shifted);
  }

  @Macro(
      name = "rotatef",
      args = "&rest places &environment env",
      doc = "Moves each value one place to the left, and the first to the end; returns NIL.")
  static Object rotatef(Object forms, Environment env) {
    List<SetfExpansion> places = expandAll(Lists.toList(forms), env);
    return places.isEmpty() ? NIL : aroundAll(places, shift(places, places.get(0).reader()));
  }

  private static Object shift(List<SetfExpansion> places, Object last) {
    Object result = writeAll(places);
    for (int i = places.size() - 1; i >= 0; i--) {
      result =
          places.get(i).receive(i + 1 < places.size() ? places.get(i + 1).reader() : last, result);
    }
    return result;
  }

  private static Object writeAll(List<SetfExpansion> places) {
    List<Object> writers = new ArrayList<>();
    for (SetfExpansion place : places) {
      writers.add(place.writer());
    }
    return Template.of("(progn ,@0 nil)", writers);
  }

  private static Object aroundAll(List<SetfExpansion> places, Object body) {
    Object result = body;
    for (int i = places.size() - 1; i >= 0; i--) {
      result = places.get(i).around(result);
    }
    return result;
  }

  private static List<SetfExpansion> expandAll(List<Object> forms, Environment env) {
    List<SetfExpansion> places = new ArrayList<>();
    for (Object form : forms) {
      places.add(Places.expand(form, env));
    }
    return places;
  }

  private static Object[] paired(Object form, Object pairs) {
    Object[] items = Lists.toArray(pairs);
    if (items.length % 2 != 0) {
      throw Errors.badSyntax(
          form, "~S needs a value for each place, but was given ~S.", Lists.car(form), pairs);
    }
    return items;
  }
}
