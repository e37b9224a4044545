import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import simrt.launch.Launcher;
import simrt.model.Model;

/**
 * This class makes all the runs of one of the oracle's batches in one JVM, for jvm.cpp. Each line
 * of the file it is given is "PACKAGE SCHEDULE EAGER ARGUMENT...". For each it prints "STATUS OUT
 * ERR", and then that many bytes of either stream.
 */
public final class Runner {
  private static final int CRASHED = -1;
  private static final int HUNG = -2;
  /** Every run is known to end within milliseconds; this only keeps a broken one from lasting. */
  private static final int PATIENCE_SECONDS = 60;

  private Runner() {
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    OutputStream results = new BufferedOutputStream(System.out, 1 << 16);
    ExecutorService worker = Executors.newSingleThreadExecutor();
    for (String job : Files.readAllLines(Path.of(args[0]))) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      ByteArrayOutputStream err = new ByteArrayOutputStream();
      PrintStream messages = new PrintStream(err, true, StandardCharsets.UTF_8);
      int status;
      try {
        status = worker.submit(() -> run(job.split(" "), out, messages))
            .get(PATIENCE_SECONDS, TimeUnit.SECONDS);
      } catch (ExecutionException crash) {
        crash.getCause().printStackTrace(messages);
        status = CRASHED;
      } catch (TimeoutException hang) {
        messages.println("the run did not end");
        status = HUNG;
      }
      byte[] output = out.toByteArray();
      String sizes = status + " " + output.length + " " + err.size() + "\n";
      results.write(sizes.getBytes(StandardCharsets.UTF_8));
      results.write(output);
      err.writeTo(results);
      if (status == HUNG) {
        break;
      }
    }
    results.flush();
    Runtime.getRuntime().halt(0);
  }

  private static int run(String[] job, OutputStream out, PrintStream err)
      throws ReflectiveOperationException {
    if (job[1].equals("any")) {
      System.clearProperty("simrt.schedule");
    } else {
      System.setProperty("simrt.schedule", job[1]);
    }
    System.setProperty("simrt.eager", job[2]);
    Model model = (Model) Class.forName(job[0] + ".Scenario").getConstructor().newInstance();
    return Launcher.run(model, Arrays.copyOfRange(job, 3, job.length), out, err);
  }
}
