package simrt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Paths;

/** What standard output (1) and standard error (2) lead to, which only Linux tells exactly. */
final class Descriptors {
  private Descriptors() {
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
