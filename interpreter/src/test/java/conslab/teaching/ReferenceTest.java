package conslab.teaching;

import static org.junit.jupiter.api.Assertions.assertEquals;

import conslab.testing.Lisp;
import conslab.values.LispPackage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ReferenceTest {
  @Test
  void everyExportedNameIsInTheReference() throws Exception {
    Set<String> documented =
        Pattern.compile("[`(]j:([^ `)]+)")
            .matcher(Files.readString(Path.of("../docs/reference.md")))
            .results()
            .map(match -> match.group(1).toUpperCase(Locale.ROOT))
            .collect(Collectors.toSet());
    Set<String> missing =
        Lisp.within("common-lisp", () -> new TreeSet<>(LispPackage.JUPYTER.externals().keySet()));
    missing.removeAll(documented);
    assertEquals(Set.of(), missing);
  }
}
