package simrt.model;

import java.lang.reflect.Array;

/**
 * Fills arrays for generated code from long lists of literals, which as instructions would not fit
 * in a method.
 */
public final class ArrayLiterals {
  private ArrayLiterals() {
  }

  /** Stores the space-separated {@code values}, row by row, from element {@code first} on. */
  public static void unpack(Object array, int first, String values) {
    Object[] rows = array instanceof Object[] ? (Object[]) array : new Object[] {array};
    int width = Array.getLength(rows[0]);
    int at = first;
    for (String value : values.split(" ")) {
      Object row = rows[at / width];
      if (row instanceof int[]) {
        ((int[]) row)[at % width] = Integer.parseInt(value);
      } else if (row instanceof long[]) {
        ((long[]) row)[at % width] = Long.parseLong(value);
      } else if (row instanceof float[]) {
        ((float[]) row)[at % width] = Float.parseFloat(value);
      } else {
        ((double[]) row)[at % width] = Double.parseDouble(value);
      }
      at++;
    }
  }
}
