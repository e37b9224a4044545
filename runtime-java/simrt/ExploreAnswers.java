package simrt;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/**
 * Sends the answers of an {@link ExploreWorker} to simc, in the form that explore/worker.h
 * describes. What is written to it as a stream is a run's summary.
 */
final class ExploreAnswers extends OutputStream {
  static final char BEGUN = 'b';
  static final char VALUES = 'v';
  static final char PROGRESS = 'p';
  static final char ENDED = 'e';
  private static final char ROWS = 'r';

  private final OutputStream simc;

  ExploreAnswers(OutputStream simc) {
    this.simc = simc;
  }

  void send(char kind, String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    send(kind, bytes, 0, bytes.length);
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int length) {
    send(ROWS, bytes, from, length);
  }

  private synchronized void send(char kind, byte[] bytes, int from, int length) {
    try {
      simc.write((String.valueOf(kind) + length + "\n").getBytes(StandardCharsets.US_ASCII));
      simc.write(bytes, from, length);
    } catch (IOException e) {
      // simc has gone, which the worker learns from the end of its orders.
    }
  }
}
