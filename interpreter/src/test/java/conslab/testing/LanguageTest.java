package conslab.testing;

import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;

/** Reports each form of the Lisp test files as a test, once for each tier. */
final class LanguageTest {
  private static final Path ROOT = Path.of("src/test/lisp");

  @TestFactory
  Stream<DynamicNode> interpreted() throws IOException {
    return files(LispTestFile.INTERPRETED);
  }

  @TestFactory
  Stream<DynamicNode> compiled() throws IOException {
    return files(LispTestFile.COMPILED);
  }

  private static Stream<DynamicNode> files(int threshold) throws IOException {
    return LispTestFile.find(ROOT).stream()
        .map(
            file ->
                dynamicContainer(
                    ROOT.relativize(file).toString(),
                    LispTestFile.run(file, threshold).stream()
                        .map(verdict -> test(file, verdict))));
  }

  private static DynamicNode test(Path file, LispTestFile.Verdict verdict) {
    String place = ROOT.relativize(file) + ":" + verdict.line();
    return dynamicTest(place, () -> assertNull(verdict.fault(), place + " " + verdict.form()));
  }
}
