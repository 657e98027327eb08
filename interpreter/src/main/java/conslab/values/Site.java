package conslab.values;

import static conslab.values.Symbols.NIL;

import conslab.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Where a piece of code came from.
 *
 * @param form the form as the expander met it, which a macro may have written
 * @param span its text or, if it has none, the text of the nearest form around it
 * @param written true if the span is the form's own
 */
public record Site(Object form, @Nullable Span span, boolean written) {
  public static final Site UNKNOWN = new Site(NIL, null, false);

  /** The site of a form inside this one; the span is null if a macro made the form. */
  public Site inner(Object innerForm, @Nullable Span innerSpan) {
    return innerSpan == null
        ? new Site(innerForm, span, false)
        : new Site(innerForm, innerSpan, true);
  }
}
