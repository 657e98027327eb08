package conslab.commonlisp.packages;

import conslab.commonlisp.conditions.Offer;
import conslab.commonlisp.conditions.ProblemCondition;
import conslab.commonlisp.conditions.Signals;
import conslab.values.LispPackage;
import conslab.values.LispString;

/** Signals the package errors from which a handler can go on. */
final class Choices {
  private Choices() {}

  /** Signals the error, and returns only if the CONTINUE restart is taken. */
  static void continuable(String report, Object culprit, String template, Object... arguments) {
    Signals.continuable(Packages.problem(culprit, template, arguments), report);
  }

  /** Signals a name conflict, and returns true if a handler settles it for the new symbol. */
  static boolean prefersNew(LispPackage where, String template, Object... arguments) {
    Offer keep = Offer.plain("keep-old", LispString.of("Keep the symbol that is accessible now."));
    Offer take =
        Offer.plain("take-new", LispString.of("Make the new symbol accessible in its place."));
    return Offer.error(
                ProblemCondition.of(Packages.problem(where, template, arguments)), keep, take)
            .index()
        == 1;
  }
}
