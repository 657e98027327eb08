package conslab.testing;

import java.io.IOException;
import java.nio.file.Path;

/**
 * Runs the Lisp test files below some paths without JUnit. -Dcompiled=true picks the second tier.
 */
public final class LispTestMain {
  private static final int WIDTH = 200;

  private LispTestMain() {}

  public static void main(String[] paths) throws IOException {
    int threshold =
        Boolean.getBoolean("compiled") ? LispTestFile.COMPILED : LispTestFile.INTERPRETED;
    int passed = 0;
    int failed = 0;
    for (String path : paths) {
      for (Path file : LispTestFile.find(Path.of(path))) {
        for (LispTestFile.Verdict verdict : LispTestFile.run(file, threshold)) {
          if (verdict.fault() == null) {
            passed++;
          } else {
            failed++;
            System.out.printf(
                "%s:%d %s%n    %s%n",
                file.getFileName(), verdict.line(), clip(verdict.form()), clip(verdict.fault()));
          }
        }
      }
    }
    System.out.println(passed + " passed, " + failed + " failed");
    System.exit(failed == 0 ? 0 : 1);
  }

  private static String clip(String text) {
    return text.length() <= WIDTH ? text : text.substring(0, WIDTH) + "...";
  }
}
