package conslab.elisp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import conslab.commonlisp.expander.DeferredErrors;
import conslab.dialect.Dialect;
import conslab.dialect.Dialects;
import conslab.testing.Lisp;
import java.util.List;
import org.junit.jupiter.api.Test;

final class CatalogTest {
  /** Describing a name makes its definition, so this also finds one that does not expand. */
  @Test
  void everyPredefinedNameIsDocumented() {
    List<String> undocumented =
        Lisp.within(
            "elisp",
            () -> {
              Dialect dialect = Dialects.current();
              int malformed = DeferredErrors.count();
              List<String> names =
                  dialect.complete("").stream()
                      .map(Dialect.Name::text)
                      .filter(dialect::isStandard)
                      .toList();
              assertTrue(names.size() > 600, "only " + names.size());
              List<String> lacking =
                  names.stream()
                      .filter(
                          name ->
                              dialect.describe(name).stream()
                                  .allMatch(entry -> entry.documentation().isEmpty()))
                      .toList();
              assertEquals(malformed, DeferredErrors.count());
              return lacking;
            });
    assertEquals(List.of(), undocumented);
  }
}
