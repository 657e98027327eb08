package conslab.session;

import conslab.source.Outline;
import java.util.ArrayList;
import java.util.List;

/** What can be told of a program from its text, without a session and without running it. */
public final class ProgramText {
  private ProgramText() {}

  /**
   * The opening brackets that are not closed by the end of the text, outermost first, by offset.
   */
  public static List<Integer> openBrackets(String text, String dialect) {
    List<Integer> offsets = new ArrayList<>();
    for (Outline.Node list = Outline.of(text, dialect).open;
        list.parent != null;
        list = list.parent) {
      offsets.add(0, list.start);
    }
    return offsets;
  }

  /** Whether every list, string and comment that begins in the text ends in it, and no other. */
  public static boolean isBalanced(String text, String dialect) {
    Outline outline = Outline.of(text, dialect);
    return outline.open == outline.root && !outline.dangling && !outline.closesTooMuch;
  }

  /** Whether there is more to the text than comments and white space. */
  public static boolean hasForms(String text, String dialect) {
    return !Outline.of(text, dialect).root.children.isEmpty();
  }
}
