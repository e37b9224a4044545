import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * Calls the {@code main} methods of many generated programs in one JVM, for batch.cpp.
 *
 * <p>Its arguments are a file of runs and the number of runs to skip. A run is a line of fields
 * separated by tabs: the folder that simc wrote, the folder that Jasmin wrote, the main class, and
 * the program's arguments. A NUL byte on both standard streams marks the end of each run that
 * returns. A run that fails ends the JVM, as it would for a user, and the caller starts another.
 */
public final class RunMains {
  private RunMains() {
  }

  public static void main(String[] args) throws IOException, ReflectiveOperationException {
    List<String> runs = Files.readAllLines(Path.of(args[0]));
    for (String run : runs.subList(Integer.parseInt(args[1]), runs.size())) {
      String[] fields = run.split("\t");
      URL[] folders = {Path.of(fields[0]).toUri().toURL(), Path.of(fields[1]).toUri().toURL()};
      // A new loader gives each run fresh classes. Only the runtime, on the class path, is shared.
      try (URLClassLoader loader = new URLClassLoader(folders)) {
        loader.loadClass(fields[2]).getMethod("main", String[].class)
            .invoke(null, (Object) Arrays.copyOfRange(fields, 3, fields.length));
      }
      System.out.write(0);
      System.out.flush();
      System.err.write(0);
      System.err.flush();
    }
  }
}
