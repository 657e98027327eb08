package conslab.kernel.cli;

import conslab.host.SourceFiles;
import conslab.kernel.install.Locations;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which of Jupyter's folders is meant. */
final class Destination {
  @Option(names = "--user", description = "For the current user (the default).")
  boolean user;

  @Option(names = "--sys-prefix", description = "For the active virtual or conda environment.")
  boolean sysPrefix;

  @Option(
      names = "--prefix",
      paramLabel = "DIR",
      description = "In DIR/share/jupyter; /usr/local serves all users.")
  @Nullable Path prefix;

  Path kernels() {
    if ((user && sysPrefix) || (prefix != null && (user || sysPrefix))) {
      throw new UsageException("give only one of --user, --sys-prefix and --prefix");
    }
    if (prefix != null) {
      return Locations.under(prefix);
    }
    try {
      return sysPrefix ? Locations.ofThisMachine().sysPrefix() : Locations.ofThisMachine().user();
    } catch (IOException noPython) {
      throw new UsageException(SourceFiles.reason(noPython));
    }
  }
}
