package conslab.commonlisp.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import conslab.host.FileAccess;
import conslab.testing.Lisp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FileAccessTest {
  @TempDir Path root;
  private Path inside;

  @BeforeEach
  void confine() throws IOException {
    inside = Files.createDirectory(root.resolve("inside"));
    Files.writeString(inside.resolve("mine.txt"), "mine");
    Files.writeString(root.resolve("other.txt"), "other");
    FileAccess.confineTo(inside);
  }

  @AfterEach
  void release() throws IOException {
    FileAccess.confineTo(null);
  }

  private static String run(String form) {
    return Lisp.evaluate("(let ((*default-pathname-defaults* #p\"\")) " + form + ")").summary();
  }

  private static void assertRefused(String form) {
    String answer = run(form);
    assertTrue(answer.contains("outside the folder"), answer);
  }

  @Test
  void filesInTheFolderAreUsable() {
    assertEquals("MINE", run("(with-open-file (s \"mine.txt\") (read s))"));
  }

  @Test
  void filesOutsideAreRefused() {
    assertRefused("(open \"../other.txt\")");
    assertRefused("(directory \"../*.*\")");
    assertRefused("(rename-file \"mine.txt\" \"../moved.txt\")");
    assertRefused("(ensure-directories-exist \"new/../../made/\")");
    assertFalse(Files.exists(root.resolve("made")));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linksDoNotLeadOut() throws IOException {
    Files.createSymbolicLink(inside.resolve("link.txt"), root.resolve("other.txt"));
    assertRefused("(open \"link.txt\")");
    assertEquals("(\"mine\")", run("(mapcar #'pathname-name (directory \"*.txt\"))"));
  }
}
