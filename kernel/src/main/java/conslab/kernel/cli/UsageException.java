package conslab.kernel.cli;

import conslab.host.SourceFiles;
import conslab.kernel.spec.Language;
import conslab.session.Session;
import java.io.IOException;
import java.nio.file.Path;

/** Bad usage or unreadable input, told in one line. */
final class UsageException extends RuntimeException {
  UsageException(String message) {
    super(message);
  }

  UsageException(Path file, IOException cause) {
    super(file + ": " + SourceFiles.reason(cause), cause);
  }

  /** The language that {@code --dialect} names. */
  static Language dialect(String name) {
    return available(
        Language.named(name)
            .orElseThrow(
                () -> new UsageException("there is no dialect '" + name + "'; " + choices())));
  }

  static Language available(Language language) {
    if (!language.isAvailable()) {
      throw new UsageException(
          "this Conslab cannot run " + language.languageName() + "; " + choices());
    }
    return language;
  }

  private static String choices() {
    return "it has " + String.join(", ", Session.dialects());
  }
}
