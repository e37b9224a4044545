package simrt.output;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Map;

/**
 * Chooses where results are written. On its own a model uses standard output. When simc starts it,
 * the results are kept apart from whatever the JVM writes there, in one of the two ways that
 * toolchain/results_channel.h describes.
 */
public final class ResultsChannel {
  /** This is "frames", or DEVICE:INODE of what descriptor 0 should be. It is null without simc. */
  private static final String OFFER = System.getProperty("simrt.results");
  private static final int OWNER_MAY_WRITE = 0200;

  /** The descriptor that the results are written to. */
  static final int DESCRIPTOR = OFFER != null && !OFFER.equals("frames") && isPassedOn() ? 0 : 1;

  private ResultsChannel() {
  }

  /** Tells whether simc is reading this JVM's standard output. */
  public static boolean isOffered() {
    return OFFER != null;
  }

  public static OutputStream open() {
    if (DESCRIPTOR == 0) {
      return new FileOutputStream(FileDescriptor.in);
    }
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    return isOffered() ? new Frames(out) : out;
  }

  /** A wrapper between simc and the JVM may have put something else in the descriptor's place. */
  private static boolean isPassedOn() {
    try {
      Path link = Paths.get("/proc/self/fd/0");
      Map<String, Object> file = Files.readAttributes(link, "unix:dev,ino");
      int mode = (Integer) Files.getAttribute(link, "unix:mode", LinkOption.NOFOLLOW_LINKS);
      return OFFER.equals(file.get("dev") + ":" + file.get("ino")) && (mode & OWNER_MAY_WRITE) != 0;
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }

  /** Cuts what is written into frames. */
  private static final class Frames extends OutputStream {
    /** Linux never mixes another write into one of this size to a pipe. */
    private static final int SIZE = 4096;
    private static final byte[] MARKER = "\036simrt".getBytes(StandardCharsets.US_ASCII);
    private static final int HEADER = MARKER.length + 4;

    private final OutputStream out;
    private final byte[] frame = new byte[SIZE];

    Frames(OutputStream out) {
      this.out = out;
      System.arraycopy(MARKER, 0, frame, 0, MARKER.length);
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
      for (int done = 0; done < length;) {
        int part = Math.min(length - done, SIZE - HEADER);
        int digits = part;
        for (int at = HEADER - 1; at >= MARKER.length; at--) {
          frame[at] = (byte) ('0' + digits % 10);
          digits /= 10;
        }
        System.arraycopy(bytes, from + done, frame, HEADER, part);
        out.write(frame, 0, HEADER + part);
        done += part;
      }
    }
  }
}
