package simrt;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Set;
import simrt.base.Abort;
import simrt.launch.Launcher;
import simrt.model.Model;
import simrt.output.ResultsChannel;

/**
 * Makes the runs of a study one after another, so that they share a JVM that has warmed up.
 *
 * <p>The Slurm scripts in users' study folders name this class, so it must keep its full name.
 *
 * <p>Its arguments are the scenario's class and the stem of a journal's name. Each line of input is
 * a run's number and its arguments. If simc is listening, it gets {@link StudyAnswers}. If not, the
 * worker is a Slurm task, which may have been requeued and given the same input again, so it leaves
 * out the runs that its earlier journals hold.
 */
public final class StudyWorker {
  private StudyWorker() {
  }

  public static void main(String[] args) throws ReflectiveOperationException {
    Constructor<? extends Model> scenario =
        Class.forName(args[0].replace('/', '.')).asSubclass(Model.class).getConstructor();
    try {
      if (ResultsChannel.isOffered()) {
        serve(scenario, Set.of(), new StudyJournal(args[1]), ResultsChannel.open());
      } else {
        Set<String> settled = StudyJournal.settledRuns(args[1]);
        serve(scenario, settled, new StudyJournal(args[1]), OutputStream.nullOutputStream());
      }
    } catch (IOException e) {
      System.err.println("cannot write the study's journal: " + e.getMessage());
      System.exit(Abort.MACHINE);
    }
  }

  private static void serve(Constructor<? extends Model> scenario, Set<String> settled,
      StudyJournal journal, OutputStream simc) throws IOException, ReflectiveOperationException {
    StudyAnswers answers = new StudyAnswers(simc);
    BufferedReader orders =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String order = orders.readLine(); order != null; order = orders.readLine()) {
      String[] words = order.split(" ");
      if (settled.contains(words[0])) {
        continue;
      }
      ByteArrayOutputStream message = new ByteArrayOutputStream();
      PrintStream err = new PrintStream(message, true, StandardCharsets.UTF_8);
      String[] arguments = Arrays.copyOfRange(words, 1, words.length);
      int status = Launcher.run(scenario.newInstance(), arguments, journal, err, answers);
      journal.endRun(words[0], status, message.toString(StandardCharsets.UTF_8));
      answers.endRun();
    }
  }
}
