package simrt;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import java.util.zip.CRC32;

/**
 * Appends the runs of a {@link StudyWorker} to a file of its own, in the format that
 * study/runs/journal.h defines.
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
      name = nameOf(stem, ++attempt);
    } while (!name.createNewFile());
    file = new BufferedOutputStream(new FileOutputStream(name), 1 << 16);
  }

  private static File nameOf(String stem, int attempt) {
    return new File(stem + "-" + attempt + ".journal");
  }

  /** Gives the runs that this stem's journals hold, except those that the machine made fail. */
  static Set<String> settledRuns(String stem) throws IOException {
    Set<String> runs = new HashSet<>();
    for (int attempt = 1; nameOf(stem, attempt).exists(); attempt++) {
      try (InputStream in = new BufferedInputStream(new FileInputStream(nameOf(stem, attempt)))) {
        addSettledRuns(in, runs);
      }
    }
    return runs;
  }

  /** A record counts only if simc will accept it too: its last line is whole and its check fits. */
  private static void addSettledRuns(InputStream in, Set<String> runs) throws IOException {
    CRC32 sum = new CRC32();
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int next = in.read(); next >= 0; next = in.read()) {
      line.write(next);
      if (next != '\n') {
        continue;
      }
      byte[] bytes = line.toByteArray();
      line.reset();
      if (bytes[0] != '=') {
        sum.update(bytes);
        continue;
      }
      String[] fields = new String(bytes, StandardCharsets.ISO_8859_1).split(" ");
      if (fields.length == 3 && (fields[1].equals("0") || fields[1].equals("1"))) {
        sum.update(bytes, 0, bytes.length - fields[2].length());
        if (fields[2].equals(sum.getValue() + "\n")) {
          runs.add(fields[0].substring(1));
        }
      }
      sum.reset();
    }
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
