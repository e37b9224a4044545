package simrt.output;

import java.io.IOException;
import java.io.OutputStream;
import simrt.base.Abort;
import simrt.base.ByteBuilder;

/**
 * Takes the results from the formats, and passes them on in large writes, yet soon enough for
 * someone who is watching.
 */
public final class OutputBuffer {
  private static final int FULL = 1 << 16;
  private static final long PATIENCE_NANOS = 100_000_000;

  private final OutputStream out;
  private final String name;
  private final ByteBuilder buffer = new ByteBuilder();
  private ProgressBar progress;
  private long lastWrite = System.nanoTime();

  /** How much of the buffer belongs to finished iterations. */
  private int finished;
  private boolean holding;

  public OutputBuffer(OutputStream out, String name) {
    this.out = out;
    this.name = name;
  }

  public void shareTerminalWith(ProgressBar bar) {
    progress = bar;
  }

  public ByteBuilder buffer() {
    return buffer;
  }

  void add(ByteBuilder bytes) {
    if (holding || buffer.size + bytes.size < FULL) {
      buffer.add(bytes.data, bytes.size);
    } else {
      flush();
      write(bytes.data, bytes.size);
    }
  }

  /** Keeps back what follows, until {@link #keep} or {@link #discardHeld}. */
  public void hold() {
    holding = true;
  }

  public void discardHeld() {
    holding = false;
    buffer.size = finished;
  }

  /** What has been added stays, whatever happens next. */
  public void keep() {
    holding = false;
    finished = buffer.size;
  }

  public void endIteration(long now) {
    keep();
    if (finished >= FULL || finished > 0 && now - lastWrite > PATIENCE_NANOS) {
      flush();
    }
  }

  public void flushWholeIterations() {
    discardHeld();
    flush();
  }

  public void flush() {
    int size = buffer.size;
    buffer.size = 0;
    finished = 0;
    if (size > 0) {
      write(buffer.data, size);
    }
  }

  private void write(byte[] data, int size) {
    if (progress != null) {
      progress.makeRoomForOutput();
    }
    try {
      out.write(data, 0, size);
      out.flush();
    } catch (IOException e) {
      // The message is in the user's language, so it cannot be the only sign.
      boolean closedPipe = "Broken pipe".equals(e.getMessage())
          || name.equals("standard output") && StandardStreams.isPipe(ResultsChannel.DESCRIPTOR);
      throw closedPipe ? new Abort(Abort.DONE, null)
          : new Abort(Abort.MACHINE, "cannot write " + name + ": " + e.getMessage());
    }
    lastWrite = System.nanoTime();
  }
}
