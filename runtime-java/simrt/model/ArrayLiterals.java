package simrt.model;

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
    int width = rows[0] instanceof int[] ? ((int[]) rows[0]).length : ((float[]) rows[0]).length;
    int at = first;
    for (String value : values.split(" ")) {
      Object row = rows[at / width];
      if (row instanceof int[]) {
        ((int[]) row)[at % width] = Integer.parseInt(value);
      } else {
        ((float[]) row)[at % width] = Float.parseFloat(value);
      }
      at++;
    }
  }
}
