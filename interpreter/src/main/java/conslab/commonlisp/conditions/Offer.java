package conslab.commonlisp.conditions;

import static conslab.values.Symbols.NIL;

import conslab.builtin.Builtin;
import conslab.commonlisp.expander.Evaluator;
import conslab.values.Cons;
import conslab.values.Exit;
import conslab.values.ExitPoint;
import conslab.values.LispFunction;
import conslab.values.LispString;
import conslab.values.Lists;
import conslab.values.Signature;
import conslab.values.Symbol;
import conslab.values.Symbols;
import conslab.values.Template;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A restart that Java code offers. Choosing it unwinds to that code, which learns the choice. */
public final class Offer {
  /** The position of the offer that was chosen, and its argument if it takes one. */
  public record Choice(int index, Object value) {}

  private static final class Transfer extends LispFunction {
    private final Offer offer;
    private final ExitPoint point;
    private final int index;

    Transfer(Offer offer, ExitPoint point, int index) {
      this.offer = offer;
      this.point = point;
      this.index = index;
    }

    @Override
    public Object name() {
      return offer.name;
    }

    @Override
    public Object invoke(Object[] arguments) {
      Signature signature = Signature.fixed(offer.takesValue ? 1 : 0);
      if (!signature.accepts(arguments.length)) {
        throw signature.wrongCount(this, arguments);
      }
      throw point.exit(new Choice(index, offer.takesValue ? arguments[0] : NIL));
    }
  }

  private final Symbol name;
  private final Object report;
  private final boolean takesValue;

  private Offer(String name, Object report, boolean takesValue) {
    this.name = Symbols.named(name);
    this.report = report;
    this.takesValue = takesValue;
  }

  /** A restart without arguments; the report is printed as by PRINC. */
  public static Offer plain(String name, Object report) {
    return new Offer(name, report, false);
  }

  /** A restart with one argument. */
  public static Offer value(String name, String report) {
    return new Offer(name, LispString.of(report), true);
  }

  /** Signals an error, and returns only if one of the offers is taken. */
  public static Choice error(Object condition, Offer... offers) {
    Runnable work =
        () -> {
          throw Signals.raise(condition);
        };
    return Objects.requireNonNull(during(condition, work, offers));
  }

  static @Nullable Choice signal(Object condition, Offer... offers) {
    return during(condition, () -> Signals.announce(condition), offers);
  }

  /** Does some work with the offers active, for one condition or with NIL for any. */
  static @Nullable Choice during(Object condition, Runnable work, Offer... offers) {
    ExitPoint point = ExitPoint.open();
    Object[] restarts = new Object[offers.length];
    for (int i = 0; i < offers.length; i++) {
      Offer offer = offers[i];
      Object interactive = offer.takesValue ? Symbols.named("%ask-for-value") : NIL;
      restarts[i] =
          new Restart(offer.name, new Transfer(offer, point, i), offer.report, interactive, NIL);
    }
    Object associations = Restarts.ASSOCIATIONS.value();
    if (condition != NIL) {
      associations = new Cons(new Cons(condition, Lists.of(restarts)), associations);
    }
    try (var unusedRestarts =
            Restarts.ACTIVE.bind(Lists.fromArray(restarts, 0, Restarts.ACTIVE.value()));
        var unusedAssociations = Restarts.ASSOCIATIONS.bind(associations)) {
      work.run();
      return null;
    } catch (Exit exit) {
      return (Choice) point.receive(exit);
    } finally {
      point.close();
    }
  }

  @Builtin(
      name = "%ask-for-value",
      args = "",
      doc = "Asks for a form, and returns a list of its value.")
  static Object ask() {
    return Evaluator.eval(
        Template.of(
            """
            (progn (format *query-io* "~&Enter a form to be evaluated: ")
                   (list (eval (read *query-io*))))"""));
  }
}
