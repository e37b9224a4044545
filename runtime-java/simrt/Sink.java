package simrt;

import java.io.IOException;
import java.io.OutputStream;

/** Where the results go: in large writes, yet soon enough for someone who is watching. */
final class Sink {
  private static final int FULL = 1 << 16;
  private static final long PATIENCE_NANOS = 100_000_000;

  private final OutputStream out;
  private final String name;
  private final Bytes buffer = new Bytes();
  private Progress progress;
  private long lastWrite = System.nanoTime();

  /** How much of the buffer belongs to finished iterations. */
  private int finished;
  private boolean holding;

  Sink(OutputStream out, String name) {
    this.out = out;
    this.name = name;
  }

  void shareTerminalWith(Progress bar) {
    progress = bar;
  }

  Bytes buffer() {
    return buffer;
  }

  void add(Bytes bytes) {
    if (holding || buffer.size + bytes.size < FULL) {
      buffer.add(bytes.data, bytes.size);
    } else {
      flush();
      write(bytes.data, bytes.size);
    }
  }

  /** Keeps back what follows, until {@link #keep} or {@link #discardHeld}. */
  void hold() {
    holding = true;
  }

  void discardHeld() {
    holding = false;
    buffer.size = finished;
  }

  /** What has been added stays, whatever happens next. */
  void keep() {
    holding = false;
    finished = buffer.size;
  }

  void endIteration(long now) {
    keep();
    if (finished >= FULL || finished > 0 && now - lastWrite > PATIENCE_NANOS) {
      flush();
    }
  }

  void flushWholeIterations() {
    discardHeld();
    flush();
  }

  void flush() {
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
          || name.equals("standard output") && Descriptors.isPipe(1);
      throw closedPipe ? new Abort(Abort.DONE, null)
          : new Abort(Abort.MACHINE, "cannot write " + name + ": " + e.getMessage());
    }
    lastWrite = System.nanoTime();
  }
}
