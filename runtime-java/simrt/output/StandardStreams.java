package simrt.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Paths;

/**
 * Tells whether a standard stream leads to a terminal or a pipe. Only Linux says so exactly.
 */
final class StandardStreams {
  private StandardStreams() {
  }

  static boolean isTerminal(int descriptor) {
    String target = target(descriptor);
    return target == null ? System.console() != null
        : target.startsWith("/dev/pts/") || target.startsWith("/dev/tty");
  }

  static boolean isPipe(int descriptor) {
    String target = target(descriptor);
    return target != null && target.startsWith("pipe:");
  }

  private static String target(int descriptor) {
    try {
      return Files.readSymbolicLink(Paths.get("/proc/self/fd/" + descriptor)).toString();
    } catch (IOException | UnsupportedOperationException e) {
      return null;
    }
  }
}
