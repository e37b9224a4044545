package simrt.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import simrt.base.Abort;
import simrt.base.ByteBuilder;

/**
 * Keeps output that cannot be written yet: in memory while there is little of it, and then in a
 * temporary file, which disappears however the run ends. If no such file can be made, all of it
 * stays in memory.
 */
final class Spool extends OutputStream {
  private static final int MOST_IN_MEMORY = 1 << 20;
  private static final int CHUNK = 1 << 16;

  /** What comes after the contents of the file. */
  private final ByteBuilder memory = new ByteBuilder();
  private boolean triedFile;
  private FileChannel file;
  private long fileSize;
  private long sizeRead;

  long size() {
    return fileSize + memory.size;
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int length) {
    memory.add(bytes, from, length);
    if (memory.size >= MOST_IN_MEMORY && hasFile()) {
      try {
        for (ByteBuffer rest = ByteBuffer.wrap(memory.data, 0, memory.size); rest.hasRemaining();) {
          file.write(rest);
        }
      } catch (IOException e) {
        throw failure(e);
      }
      fileSize += memory.size;
      memory.size = 0;
    }
  }

  /** Replaces the chunk's contents by the next bytes: at least one, and at most {@code most}. */
  void read(ByteBuilder chunk, long most) {
    int length = (int) Math.min(most, CHUNK);
    chunk.size = 0;
    if (sizeRead >= fileSize) {
      chunk.add(memory.data, (int) (sizeRead - fileSize), length);
    } else {
      try {
        int wanted = (int) Math.min(length, fileSize - sizeRead);
        chunk.size = file.read(ByteBuffer.wrap(chunk.reserve(wanted), 0, wanted), sizeRead);
        if (chunk.size <= 0) {
          throw new IOException("it has been cut short");
        }
      } catch (IOException e) {
        throw failure(e);
      }
    }
    sizeRead += chunk.size;
  }

  @Override
  public void close() {
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException e) {
      // Nothing in the file is needed any longer.
    }
  }

  private boolean hasFile() {
    if (!triedFile) {
      triedFile = true;
      try {
        file = FileChannel.open(Files.createTempFile(Path.of(folder()), "simrt-", ".held"),
            StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE);
      } catch (IOException | InvalidPathException e) {
        // The memory may well be enough, and if it is not, the run says so.
      }
    }
    return file != null;
  }

  private static String folder() {
    String folder = System.getenv("TMPDIR");
    return folder == null || folder.isEmpty() ? System.getProperty("java.io.tmpdir") : folder;
  }

  private static Abort failure(IOException e) {
    return new Abort(Abort.MACHINE, "cannot keep results in a temporary file in '" + folder()
        + "': " + e.getMessage() + "; TMPDIR can name another folder");
  }
}
