package simrt.output;

import java.io.PrintStream;
import java.util.function.DoubleConsumer;
import simrt.state.RunOptions;

/**
 * Draws the progress bar on standard error. It has no thread of its own: whichever thread makes
 * progress draws it. In a study simc draws the bar, and this only tells it how far the run is.
 */
public final strictfp class ProgressBar implements AutoCloseable {
  private static final long SECOND = 1_000_000_000;
  private static final long REDRAW = SECOND / 5;
  private static final int WIDTH = 30;

  private final RunOptions options;
  private final PrintStream err;
  private final DoubleConsumer listener;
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
    off = listener == null && Boolean.FALSE.equals(options.progress);
    nextDrawing = start + (listener != null ? REDRAW : options.progress == null ? SECOND : 0);
  }

  /** {@code iterations} done so far need not be whole. */
  public void update(double iterations, long now) {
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
