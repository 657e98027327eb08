package conslab.kernel.cli;

import conslab.host.SourceFiles;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Standard output that ends the process when it cannot be written. Java ignores SIGPIPE and a
 * PrintStream hides errors, so an endless program piped into {@code head} would otherwise never
 * end.
 */
final class StandardOutput extends OutputStream {
  private final OutputStream out = new FileOutputStream(FileDescriptor.out);

  @Override
  public void write(int octet) {
    write(new byte[] {(byte) octet}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int start, int length) {
    try {
      out.write(bytes, start, length);
    } catch (IOException failure) {
      System.err.println("conslab: cannot write the output: " + SourceFiles.reason(failure));
      System.exit(Main.BAD_USAGE);
    }
  }
}
