package conslab.kernel.install;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LocationsTest {
  @ParameterizedTest
  @CsvSource({
    "Linux, OTHER, /home/.local/share/jupyter",
    "Linux, XDG_DATA_HOME, /set/jupyter",
    "Linux, JUPYTER_DATA_DIR, /set",
    "Mac OS X, XDG_DATA_HOME, /home/Library/Jupyter",
    "Windows 11, APPDATA, /set/jupyter",
    "Windows 11, OTHER, /home/.jupyter/data"
  })
  void theUsersFolderFollowsJupytersRules(String system, String variable, Path data) {
    Locations locations =
        new Locations(system, Map.of("HOME", "/home", "USERPROFILE", "/home", variable, "/set"));
    assertEquals(data.toAbsolutePath().resolve("kernels"), locations.user());
  }

  @ParameterizedTest
  @ValueSource(strings = {"VIRTUAL_ENV", "CONDA_PREFIX"})
  void theSystemPrefixIsTheActiveEnvironment(String variable) throws IOException {
    assertEquals(
        Path.of("/env/share/jupyter/kernels").toAbsolutePath(),
        new Locations("Linux", Map.of(variable, "/env")).sysPrefix());
  }
}
