package simrt.base;

/**
 * Reads an array of ints, longs, floats or doubles, for the built-ins that take any of the four and
 * would otherwise be written four times.
 */
public final strictfp class NumberArrays {
  private NumberArrays() {}

  public static boolean isWhole(Object array) {
    return array instanceof int[] || array instanceof long[];
  }

  /** The array must be of ints or longs. */
  public static long whole(Object array, int index) {
    return array instanceof int[] ? ((int[]) array)[index] : ((long[]) array)[index];
  }

  public static double real(Object array, int index) {
    if (array instanceof float[]) {
      return ((float[]) array)[index];
    }
    return array instanceof double[] ? ((double[]) array)[index] : (double) whole(array, index);
  }
}
