package conslab.teaching.pictures;

import conslab.builtin.Macro;
import conslab.builtin.Operand;
import conslab.builtin.Role;
import conslab.dialect.Dialect;
import conslab.dialect.Dialects;
import conslab.host.Display;
import conslab.host.Host;
import conslab.teaching.display.Bundle;
import conslab.teaching.pictures.drawing.Html;
import conslab.teaching.pictures.drawing.Text;
import conslab.values.Abort;
import conslab.values.CallStack;
import conslab.values.Cons;
import conslab.values.Errors;
import conslab.values.Lists;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Macro expansion, one use at a time from the outside in. */
final class Expansions {
  private static final int MOST_STEPS = 20;
  private static final int MOST_OPERANDS = 40;

  private final Html html = new Html();
  private final StringJoiner text = new StringJoiner("\n");
  private Object form;

  private Expansions(Object form) {
    this.form = form;
  }

  @Macro(
      name = "j:expand",
      args = "form &key all",
      doc =
          "A picture of FORM as its macros expand, step by step. If ALL is true, every standard macro is expanded too.",
      role = Role.QUOTING)
  static Bundle expand(Operand form, @Nullable Operand all) {
    Object code = Forms.isQuoted(form.form()) ? Lists.second(form.form()) : form.form();
    if (!Forms.isSmall(code)) {
      throw Errors.simple("~S is circular, or too large to show.", code);
    }
    Expansions expansions = new Expansions(code);
    int depth = CallStack.depth;
    try {
      expansions.run(all != null && all.form() != Dialects.current().truth().no());
    } catch (Abort abort) {
      CallStack.leave(depth);
      Host.frontend().display(expansions.display());
      throw abort;
    }
    return new Bundle(expansions.display());
  }

  /** What standard macros become is seldom what the writer of a macro wants to see. */
  private void run(boolean all) {
    show(new Listing(form));
    Dialect.Expansion next = next((use, standard) -> all || !standard);
    boolean onlyStandard = next == null;
    Dialect.MacroFilter wanted =
        (use, standard) -> all || !standard || (onlyStandard && use.span() != null);
    next = onlyStandard ? next(wanted) : next;
    if (next == null) {
      note("This form uses no macro.");
    }
    for (int step = 1; next != null; next = next(wanted), step++) {
      if (step > MOST_STEPS || !Forms.isSmall(Forms.replace(form, next.use(), next.result()))) {
        note(
            step > MOST_STEPS
                ? Text.MORE + " Stopped after " + MOST_STEPS + " steps, with more to expand."
                : Text.MORE + " The next step is circular, or too large to show.");
        return;
      }
      note(
          "Step "
              + step
              + ": expand "
              + Text.fit(Dialects.current().printCode(next.use().car, 80), 60));
      apply(next.use(), next.result());
    }
  }

  private Dialect.@Nullable Expansion next(Dialect.MacroFilter wanted) {
    Set<Object> visible = Forms.parts(form);
    return Dialects.current()
        .expandFirst(form, (use, standard) -> visible.contains(use) && wanted.test(use, standard));
  }

  /** Highlights what the macro wrote, but not the forms that it was given and passed on. */
  private void apply(Cons use, Object result) {
    Object before = form;
    form = Forms.replace(before, use, result);
    Listing listing = new Listing(form);
    listing.highlight(marker -> Forms.replace(before, use, marker), true);
    Set<Object> passedOn = Forms.parts(use);
    passedOn.remove(use);
    Deque<UnaryOperator<Object>> places = new ArrayDeque<>();
    findPlaces(result, passedOn, marker -> Forms.replace(before, use, marker), places);
    places.stream().limit(MOST_OPERANDS).forEach(place -> listing.highlight(place, false));
    show(listing);
  }

  /** For each occurrence of a wanted part, adds the function that puts something in its place. */
  private static void findPlaces(
      Object part,
      Set<Object> wanted,
      UnaryOperator<Object> place,
      Deque<UnaryOperator<Object>> places) {
    if (wanted.contains(part)) {
      places.add(place);
    } else if (part instanceof Cons cell) {
      findPlaces(cell.car, wanted, car -> place.apply(new Cons(car, cell.cdr)), places);
      findPlaces(cell.cdr, wanted, cdr -> place.apply(new Cons(cell.car, cdr)), places);
    }
  }

  private void show(Listing listing) {
    listing.write(html);
    text.add(listing.text());
  }

  private void note(String words) {
    html.element("div", Html.FAINT + "font-size:12px;margin:10px 0 3px 0", words);
    text.add("\n;; " + words);
  }

  private Display display() {
    return html.display(text.toString());
  }
}
