package simrt;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.DoubleConsumer;

/**
 * Tells simc how far a {@link StudyWorker} has come, in the lines that study/runs/local_worker.h
 * describes.
 */
final strictfp class StudyAnswers implements DoubleConsumer {
  private final OutputStream out;

  StudyAnswers(OutputStream out) {
    this.out = out;
  }

  /** Takes the share of the current run that is done. */
  @Override
  public void accept(double share) {
    try {
      out.write(((int) (share * 1_000_000) + "\n").getBytes(StandardCharsets.US_ASCII));
    } catch (IOException e) {
      // simc has gone. The run is still worth finishing, since the journal keeps it.
    }
  }

  void endRun() throws IOException {
    out.write('\n');
  }
}
