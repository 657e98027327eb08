package conslab.commonlisp.places;

import conslab.values.Lists;
import conslab.values.Symbol;
import conslab.values.Template;
import conslab.values.Values;
import conslab.values.tables.Equality;
import java.util.ArrayList;
import java.util.List;

/**
 * How to read and write a place while evaluating its subforms once.
 *
 * @param temporaries variables to bind, in order, to the forms
 * @param stores variables to bind to the new values before the writer runs
 */
public record SetfExpansion(
    List<Object> temporaries,
    List<Object> forms,
    List<Object> stores,
    Object writer,
    Object reader) {

  /** From the five values that a setf expander returns. */
  static SetfExpansion of(Object values) {
    return new SetfExpansion(
        Lists.toList(Values.nth(values, 0)),
        Lists.toList(Values.nth(values, 1)),
        Lists.toList(Values.nth(values, 2)),
        Values.nth(values, 3),
        Values.nth(values, 4));
  }

  public Object toValues() {
    return Values.ofAll(
        Lists.from(temporaries), Lists.from(forms), Lists.from(stores), writer, reader);
  }

  /** The bindings of the temporaries, for LET*, in a list that may be added to. */
  public List<Object> bindings() {
    List<Object> bindings = new ArrayList<>();
    for (int i = 0; i < temporaries.size(); i++) {
      bindings.add(Lists.of(temporaries.get(i), forms.get(i)));
    }
    return bindings;
  }

  /** A form that stores the values of another, once the temporaries are bound. */
  public Object store(Object valueForm) {
    if (stores.size() == 1 && temporaries.isEmpty() && reader instanceof Symbol && isPlainSetq()) {
      return Template.of("(setq ,0 ,1)", reader, valueForm);
    }
    return receive(valueForm, writer);
  }

  /** A form that evaluates a body with the stores bound to the values of a form. */
  public Object receive(Object valueForm, Object body) {
    return stores.size() == 1
        ? Template.of("(let ((,0 ,1)) ,2)", stores.get(0), valueForm, body)
        : Template.of("(multiple-value-bind ,0 ,1 ,2)", stores, valueForm, body);
  }

  /** The body inside the bindings of the temporaries. */
  public Object around(Object body) {
    return temporaries.isEmpty() ? body : Template.of("(let* ,0 ,1)", bindings(), body);
  }

  private boolean isPlainSetq() {
    return Equality.equal(writer, Template.of("(setq ,0 ,1)", reader, stores.get(0)));
  }
}
