package simrt.model;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.util.Arrays;
import simrt.base.Abort;

/**
 * Reads the files of checked data that simc writes beside the classes. Their numbers are
 * big-endian. An array's file has the first row and the first column that it covers, as two ints,
 * and then the elements from there on, row by row.
 */
public final class DataFiles {
  /** In the name of a population's rows, this stands between the file and a number of objects. */
  public static final char SHARED_AMONG = '#';

  private static final int CHUNK = 8192;

  private DataFiles() {
  }

  /** Names the rows that result when that many objects are divided by a file's shares. */
  public static String shareOut(String file, int objects) {
    return file + SHARED_AMONG + objects;
  }

  public static DataInputStream open(Model model, String file) {
    InputStream in = model.getClass().getResourceAsStream(file);
    if (in == null) {
      throw new Abort(Abort.MACHINE, "cannot find " + file + ", which simc wrote beside the "
          + "classes; compile the model again");
    }
    return new DataInputStream(new BufferedInputStream(in));
  }

  /** Gives what to throw when such a file cannot be read to its end. */
  public static Abort damaged(String file) {
    return new Abort(Abort.MACHINE, "cannot read all of " + file + "; compile the model again");
  }

  /** Fills an array of one or two dimensions. What the file does not cover becomes NaN. */
  public static void load(Model model, String file, Object array) {
    try (DataInputStream in = open(model, file)) {
      int first = in.readInt();
      int firstColumn = in.readInt();
      if (!(array instanceof Object[])) {
        read(in, array, first);
        return;
      }
      Object[] rows = (Object[]) array;
      for (int i = 0; i < rows.length; i++) {
        read(in, rows[i], i < first ? Array.getLength(rows[i]) : firstColumn);
      }
    } catch (IOException e) {
      throw damaged(file);
    }
  }

  /** Reads an array of numbers from the index {@code first} on, and makes those before it NaN. */
  public static void read(DataInputStream in, Object row, int first) throws IOException {
    if (row instanceof float[]) {
      Arrays.fill((float[]) row, 0, first, Float.NaN);
    } else if (row instanceof double[]) {
      Arrays.fill((double[]) row, 0, first, Double.NaN);
    }
    int length = Array.getLength(row);
    int size = row instanceof long[] || row instanceof double[] ? Long.BYTES : Integer.BYTES;
    byte[] bytes = new byte[Math.min(CHUNK, length - first) * size];
    for (int at = first; at < length; at += CHUNK) {
      int n = Math.min(CHUNK, length - at);
      in.readFully(bytes, 0, n * size);
      ByteBuffer buffer = ByteBuffer.wrap(bytes);
      if (row instanceof int[]) {
        buffer.asIntBuffer().get((int[]) row, at, n);
      } else if (row instanceof long[]) {
        buffer.asLongBuffer().get((long[]) row, at, n);
      } else if (row instanceof float[]) {
        buffer.asFloatBuffer().get((float[]) row, at, n);
      } else {
        buffer.asDoubleBuffer().get((double[]) row, at, n);
      }
    }
  }
}
