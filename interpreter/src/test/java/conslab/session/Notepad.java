package conslab.session;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import conslab.host.CommMessage;
import conslab.host.Display;
import conslab.host.Frontend;
import java.util.ArrayList;
import java.util.List;

/** A session and a frontend that remembers what it was shown. */
public final class Notepad implements Frontend, AutoCloseable {
  public final Session session = Session.start("common-lisp");
  public final List<Display> displays = new ArrayList<>();
  public final List<CommMessage> sent = new ArrayList<>();
  public final StringBuilder printed = new StringBuilder();

  /** The Lisp image is shared with other tests, so each notepad works in a package of its own. */
  public Notepad() {
    result("(setq *package* (make-package (gensym) :use '(:cl)))");
  }

  public Outcome evaluate(String code) {
    return session.evaluate("cell 1", code, this);
  }

  public Display result(String code) {
    Outcome outcome = evaluate(code);
    return assertInstanceOf(Outcome.Done.class, outcome, outcome::toString).result();
  }

  public Outcome.Failed failure(String code) {
    return assertInstanceOf(Outcome.Failed.class, evaluate(code));
  }

  @Override
  public void write(Channel channel, String text) {
    printed.append(text);
  }

  @Override
  public void display(Display display) {
    displays.add(display);
  }

  @Override
  public void send(CommMessage message) {
    sent.add(message);
  }

  @Override
  public void close() {
    evaluate("(cl:in-package :cl-user)");
    session.close();
  }
}
