package simrt;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import simrt.base.Abort;
import simrt.launch.Launcher;
import simrt.model.Model;

/**
 * Makes the runs of a study one after another, so that they share a JVM that has warmed up.
 *
 * <p>The Slurm scripts in users' study folders name this class, so it must keep its full name.
 *
 * <p>Its arguments are the scenario's class and the stem of a journal's name. Each line of input is
 * a run's number and its arguments. Each is answered with ACK once it is in the journal.
 */
public final class StudyWorker {
  /** The answer is not a line end, because the JVM may log to standard output too. */
  private static final int ACK = 6;

  private StudyWorker() {
  }

  public static void main(String[] args) throws ReflectiveOperationException {
    Constructor<? extends Model> scenario =
        Class.forName(args[0].replace('/', '.')).asSubclass(Model.class).getConstructor();
    try {
      serve(scenario, new StudyJournal(args[1]));
    } catch (IOException e) {
      System.err.println("cannot write the study's journal: " + e.getMessage());
      System.exit(Abort.MACHINE);
    }
  }

  private static void serve(Constructor<? extends Model> scenario, StudyJournal journal)
      throws IOException, ReflectiveOperationException {
    BufferedReader orders =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String order = orders.readLine(); order != null; order = orders.readLine()) {
      String[] words = order.split(" ");
      ByteArrayOutputStream message = new ByteArrayOutputStream();
      PrintStream err = new PrintStream(message, true, StandardCharsets.UTF_8);
      String[] arguments = Arrays.copyOfRange(words, 1, words.length);
      int status = Launcher.run(scenario.newInstance(), arguments, journal, err);
      journal.endRun(words[0], status, message.toString(StandardCharsets.UTF_8));
      System.out.write(ACK);
      System.out.flush();
    }
  }
}
