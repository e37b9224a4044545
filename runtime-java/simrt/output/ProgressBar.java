package simrt.output;

import java.io.PrintStream;
import java.util.function.DoubleConsumer;
import simrt.state.RunOptions;

/**
 * Draws the progress bar on standard error. It has no thread of its own: whichever thread makes
 * progress draws it. For a study or {@code simc explore}, it only tells a listener how far the run
 * is.
 */
public final strictfp class ProgressBar implements AutoCloseable {
  /** A listener that is also asked, much more often, whether the run may go on. */
  public interface Supervisor extends DoubleConsumer {
    /**
     * Ends the run by throwing an {@code Abort}. It is first called when the top-level statements
     * have run, and then by one thread at a time, after each iteration and each tile.
     */
    void checkpoint();
  }

  private static final long SECOND = 1_000_000_000;
  private static final long REDRAW = SECOND / 5;
  private static final int WIDTH = 30;

  private final RunOptions options;
  private final PrintStream err;
  private final DoubleConsumer listener;
  private final Supervisor supervisor;
  private final long start = System.nanoTime();

  private long nextDrawing;
  private boolean off;
  private boolean decided;
  private boolean sharesTerminal;
  private int shownLength;

  /** A {@code listener}, if there is one, takes the share that is done in place of any drawing. */
  public ProgressBar(RunOptions options, PrintStream err, DoubleConsumer listener) {
    this.options = options;
    this.err = err;
    this.listener = listener;
    supervisor = listener instanceof Supervisor ? (Supervisor) listener : null;
    off = listener == null && Boolean.FALSE.equals(options.progress);
    nextDrawing = start + (listener != null ? REDRAW : options.progress == null ? SECOND : 0);
  }

  /** Gives the supervisor, if there is one, a chance to end the run. */
  public void checkpoint() {
    if (supervisor != null) {
      supervisor.checkpoint();
    }
  }

  /** {@code iterations} done so far need not be whole. */
  public void update(double iterations, long now) {
    checkpoint();
    if (off || now - nextDrawing < 0) {
      return;
    }
    if (listener != null) {
      nextDrawing = now + REDRAW;
      listener.accept(iterations / options.iterations);
      return;
    }
    if (!decided) {
      decided = true;
      off = options.progress == null && !StandardStreams.isTerminal(2);
      sharesTerminal = !off && options.output == null
          && StandardStreams.isTerminal(ResultsChannel.DESCRIPTOR);
    }
    if (!off) {
      nextDrawing = now + REDRAW;
      show(bar(iterations / options.iterations, now - start));
    }
  }

  void makeRoomForOutput() {
    if (sharesTerminal) {
      close();
    }
  }

  @Override
  public void close() {
    if (shownLength > 0) {
      show("");
      err.print('\r');
      err.flush();
    }
  }

  private void show(String line) {
    err.print("\r" + line + " ".repeat(Math.max(0, shownLength - line.length())));
    err.flush();
    shownLength = line.length();
  }

  private static String bar(double done, long elapsed) {
    int filled = (int) (done * WIDTH);
    String bar = "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] "
        + (int) (done * 100) + "%";
    if (done == 0) {
      return bar;
    }
    long left = Math.round(elapsed * (1 - done) / done / SECOND);
    return bar + ", " + (left >= 3600 ? left / 3600 + " h " + left / 60 % 60 + " min"
        : left >= 60 ? left / 60 + " min " + left % 60 + " s" : left + " s") + " left";
  }
}
