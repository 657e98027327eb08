package conslab.kernel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import conslab.kernel.json.Fields;
import conslab.kernel.json.Json;
import conslab.kernel.wire.ClientSockets;
import conslab.kernel.wire.Connection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InstallIT {
  @TempDir Path folder;

  @Test
  void anInstalledKernelNeedsNothingButItsFolderAndUninstallsAlone() throws Exception {
    Path kernels = folder.resolve("my prefix/share/jupyter/kernels");
    Path foreign = Files.createDirectories(kernels.resolve("python3")).resolve("kernel.json");
    Files.writeString(foreign, "{}");
    assertEquals(
        2, Jar.run(folder, "", "install", "--prefix", "my prefix", "--name", "python3").status());

    Jar.Run install =
        Jar.run(
            folder,
            "",
            "install",
            "--prefix",
            "my prefix",
            "--name",
            "common-lisp_sbcl",
            "--max-heap",
            "0.5G");
    assertEquals(0, install.status(), install.err());
    Path installed = kernels.resolve("common-lisp_sbcl");
    Fields specification = Json.parseObject(Files.readString(installed.resolve("kernel.json")));
    List<String> argv = specification.array("argv").stream().map(String::valueOf).toList();
    assertEquals("common-lisp", specification.string("language"));
    assertEquals(
        List.of("-Xmx512m"), argv.stream().filter(word -> word.startsWith("-Xmx")).toList());
    assertTrue(
        argv.contains(installed.toRealPath().resolve("conslab.jar").toString()), argv.toString());
    assertTrue(Files.size(installed.resolve("conslab.jsa")) > 0);
    assertAnswers(argv);
    Files.delete(installed.resolve("conslab.jsa"));
    Files.writeString(installed.resolve("conslab.jsa"), "damaged");
    assertAnswers(argv);

    assertEquals(0, Jar.run(folder, "", "uninstall", "--prefix", "my prefix").status());
    assertFalse(Files.exists(installed));
    assertEquals("{}", Files.readString(foreign));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--name ../up", "--max-heap lots", "--dialect cobol", "--user"})
  void badOptionsInstallNothing(String options) throws IOException {
    assertEquals(2, Jar.run(folder, "", ("install --prefix p " + options).split(" ", -1)).status());
    assertFalse(Files.exists(folder.resolve("p")));
  }

  @Test
  void theJarCarriesItsLibrariesLicences() throws IOException {
    try (JarFile jar = new JarFile(Jar.PATH.toFile())) {
      for (String name :
          List.of(
              "NOTICE",
              "licenses/Apache-2.0.txt",
              "licenses/MPL-2.0.txt",
              "licenses/ASM-BSD-3-Clause.txt")) {
        assertNotNull(jar.getEntry("META-INF/" + name), name);
      }
    }
  }

  @Test
  void theJarHoldsOurSignalerAndNotJeroMqs() throws IOException {
    try (JarFile jar = new JarFile(Jar.PATH.toFile())) {
      byte[] signaler = jar.getInputStream(jar.getEntry("zmq/Signaler.class")).readAllBytes();
      assertTrue(new String(signaler, UTF_8).contains("unread"));
    }
  }

  private void assertAnswers(List<String> argv) throws Exception {
    Connection connection = Connection.onFreePorts();
    Path file = Files.writeString(folder.resolve("connection.json"), connection.toJson());
    ProcessBuilder builder =
        new ProcessBuilder(
            argv.stream().map(word -> word.replace("{connection_file}", file.toString())).toList());
    builder.environment().clear();
    Process kernel = builder.start();
    try (ClientSockets sockets = new ClientSockets(connection)) {
      sockets.send(sockets.shell(), "execute_request", Map.of("code", "(+ 1 2)"));
      assertEquals("ok", sockets.shell().receive(60_000).content().string("status"));
    } finally {
      kernel.destroyForcibly().waitFor();
    }
  }
}
