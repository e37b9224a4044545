package simrt;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import simrt.base.Abort;
import simrt.launch.Launcher;
import simrt.model.Model;
import simrt.output.ProgressBar;

/** Carries out one order of an {@link ExploreWorker}, and ends it early if it is cancelled. */
final strictfp class ExploreRun implements Runnable, ProgressBar.Supervisor {
  private final Model model;
  private final ExploreAnswers answers;
  private final String[] arguments;

  /** The names of the globals whose values simc has asked for. It is null once they are sent. */
  private String[] asked;
  private volatile boolean cancelled;

  ExploreRun(Model model, String order, ExploreAnswers answers) {
    this.model = model;
    this.answers = answers;
    String[] words = order.split(" ");
    asked = words[0].split(",");
    arguments = Arrays.copyOfRange(words, 1, words.length);
  }

  void cancel() {
    cancelled = true;
  }

  @Override
  public void run() {
    answers.send(ExploreAnswers.BEGUN, "");
    ByteArrayOutputStream message = new ByteArrayOutputStream();
    PrintStream err = new PrintStream(message, true, StandardCharsets.UTF_8);
    int status = Abort.MACHINE;
    try {
      status = Launcher.run(model, arguments, answers, err, this);
    } finally {
      answers.send(ExploreAnswers.ENDED, status + " " + message.toString(StandardCharsets.UTF_8));
    }
  }

  @Override
  public void accept(double share) {
    answers.send(ExploreAnswers.PROGRESS, Integer.toString((int) (share * 1_000_000)));
  }

  @Override
  public void checkpoint() {
    if (cancelled) {
      throw new Abort(Abort.DONE, null);
    }
    if (asked != null) {
      sendValues();
      asked = null;
    }
  }

  private void sendValues() {
    StringBuilder lines = new StringBuilder();
    for (String name : asked) {
      Object value = valueOf(name);
      if (value != null) {
        lines.append(name).append('=').append(value).append('\n');
      }
    }
    answers.send(ExploreAnswers.VALUES, lines.toString());
  }

  /**
   * Gives a global as a number, or null. Its field is a static of the scenario with an underscore
   * before its name, and is an array of one element if the global is ever passed by reference.
   */
  private Object valueOf(String global) {
    try {
      Field field = model.getClass().getDeclaredField("_" + global);
      field.setAccessible(true);
      Object value = field.get(null);
      if (value != null && field.getType().isArray()) {
        value = Array.get(value, 0);
      }
      return value instanceof Boolean ? Integer.valueOf((Boolean) value ? 1 : 0) : value;
    } catch (ReflectiveOperationException e) {
      return null;
    }
  }
}
