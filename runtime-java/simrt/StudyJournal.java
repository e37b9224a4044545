package simrt;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;

/**
 * Appends the runs of a {@link StudyWorker} to a file of its own, in the format that
 * study/journal.h defines.
 */
final class StudyJournal extends OutputStream {
  private final OutputStream file;
  private final CRC32 check = new CRC32();

  /** A run may take a failed write for a reader that has left, and end as if all were well. */
  private IOException failure;

  /** Takes the first free name, since a cluster may start one task several times. */
  StudyJournal(String stem) throws IOException {
    File name;
    int attempt = 0;
    do {
      name = new File(stem + "-" + ++attempt + ".journal");
    } while (!name.createNewFile());
    file = new BufferedOutputStream(new FileOutputStream(name), 1 << 16);
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    check.update(bytes, from, length);
    try {
      file.write(bytes, from, length);
    } catch (IOException e) {
      failure = e;
      throw e;
    }
  }

  /** Makes a record of what has been written since the last one. */
  void endRun(String run, int status, String message) throws IOException {
    if (failure != null) {
      throw failure;
    }
    if (status != 0) {
      print("\n!" + message.strip().replace("\n", "\n!") + "\n");
    }
    print("=" + run + " " + status + " ");
    print(check.getValue() + "\n");
    check.reset();
    file.flush();
  }

  private void print(String text) throws IOException {
    write(text.getBytes(StandardCharsets.UTF_8));
  }
}
