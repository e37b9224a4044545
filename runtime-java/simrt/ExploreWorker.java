package simrt;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.reflect.Constructor;
import java.nio.charset.StandardCharsets;
import simrt.base.Abort;
import simrt.model.Model;
import simrt.output.ResultsChannel;

/**
 * Makes the runs of {@code simc explore} in a JVM that stays warm. Its argument is the scenario's
 * class, and its input is the orders that explore/worker.h describes. Each run has a thread of its
 * own, so that this one is always free to hear that it is cancelled, or that simc has gone.
 */
public final class ExploreWorker {
  private ExploreWorker() {
  }

  public static void main(String[] args) throws IOException, ReflectiveOperationException {
    Constructor<? extends Model> scenario =
        Class.forName(args[0].replace('/', '.')).asSubclass(Model.class).getConstructor();
    ExploreAnswers answers = new ExploreAnswers(ResultsChannel.open());
    BufferedReader orders =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    ExploreRun run = null;
    try {
      for (String order = orders.readLine(); order != null; order = orders.readLine()) {
        if (!order.equals("cancel")) {
          run = new ExploreRun(scenario.newInstance(), order, answers);
          new Thread(run).start();
        } else if (run != null) {
          run.cancel();
        }
      }
    } catch (OutOfMemoryError e) {
      System.err.println("out of memory");
    } finally {
      // A model may loop for ever, and must not outlive simc.
      Runtime.getRuntime().halt(Abort.MACHINE);
    }
  }
}
