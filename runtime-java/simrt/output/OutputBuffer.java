package simrt.output;

import java.io.IOException;
import java.io.OutputStream;
import simrt.base.Abort;
import simrt.base.ByteBuilder;

/**
 * Takes the results from the formats, and passes them on in large writes, yet soon enough for
 * someone who is watching. Its memory is bounded however long a report is.
 */
public final class OutputBuffer extends ByteBuilder {
  private static final int WORTH_WRITING = 1 << 16;
  private static final long PATIENCE_NANOS = 100_000_000;

  /** The buffer grows no further than this, even if it must be emptied in the middle of a line. */
  private static final int FULL = 1 << 20;

  private final OutputStream out;
  private final String name;
  private ProgressBar progress;
  private long lastWrite = System.nanoTime();

  /** How much of the buffer belongs to reports that have been kept. */
  private int kept;
  private boolean mayHaveCutLine;
  private boolean holding;

  /** The start of a held report that has outgrown the buffer, or null. */
  private Spool overflow;

  /** The name stands for the stream in messages. */
  public OutputBuffer(OutputStream out, String name) {
    this.out = out;
    this.name = name;
  }

  public void shareTerminalWith(ProgressBar bar) {
    progress = bar;
  }

  /** Adds a piece of output, and does not copy a large one. */
  void addPiece(ByteBuilder piece) {
    if (holding || size + piece.size < WORTH_WRITING) {
      add(piece.data, 0, piece.size);
    } else {
      flush();
      write(piece.data, piece.size);
    }
  }

  @Override
  protected void makeRoom(long more) {
    if (size >= FULL && holding) {
      overflow = overflow == null ? new Spool() : overflow;
      overflow.write(data, kept, size - kept);
      size = kept;
      flush();
    } else if (size >= FULL) {
      flush();
      mayHaveCutLine = true;
    }
    super.makeRoom(more);
  }

  /** Writes nothing of what follows, until {@link #keep} or {@link #discard}. */
  void hold() {
    holding = true;
  }

  /** Drops all that was added after the last {@link #keep} and has not been written. */
  void discard() {
    size = kept;
    stopHolding();
  }

  /** Sees that what has been added will be written, whatever happens next. */
  void keep() {
    if (overflow != null) {
      ByteBuilder chunk = new ByteBuilder();
      for (long left = overflow.size(); left > 0; left -= chunk.size) {
        overflow.read(chunk, left);
        write(chunk.data, chunk.size);
      }
      mayHaveCutLine = true;
    }
    kept = size;
    stopHolding();
  }

  /** Writes what has been kept, if there is enough of it or someone may be waiting for it. */
  public void endIteration(long now) {
    if (kept >= WORTH_WRITING || mayHaveCutLine || kept > 0 && now - lastWrite > PATIENCE_NANOS) {
      flush();
    }
  }

  public void flush() {
    int length = size;
    size = 0;
    kept = 0;
    mayHaveCutLine = false;
    write(data, length);
  }

  private void stopHolding() {
    holding = false;
    if (overflow != null) {
      overflow.close();
      overflow = null;
    }
  }

  private void write(byte[] bytes, int length) {
    if (length == 0) {
      return;
    }
    if (progress != null) {
      progress.makeRoomForOutput();
    }
    try {
      out.write(bytes, 0, length);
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
