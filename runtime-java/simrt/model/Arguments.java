package simrt.model;

import java.util.Arrays;

/**
 * Keeps a constructor's arguments from where they are evaluated, in a {@code create} inside a
 * function or in a data file, until the object is made. A long or a double takes two ints, of which
 * the high one comes first.
 */
public final class Arguments {
  private int[] numbers;
  private int nextNumber;
  private Object[] arrays;
  private int nextArray;

  /** Makes an empty list with room for that many ints. It grows if it must. */
  public Arguments(int count) {
    this(new int[count], 0);
  }

  /** Makes a list that reads its arguments from an array, such as the cells of a data file. */
  public Arguments(int[] numbers, int first) {
    this.numbers = numbers;
    nextNumber = first;
  }

  public Arguments add(int value) {
    if (nextNumber == numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * nextNumber + 1);
    }
    numbers[nextNumber++] = value;
    return this;
  }

  public Arguments add(float value) {
    return add(Float.floatToRawIntBits(value));
  }

  public Arguments add(long value) {
    return add((int) (value >> Integer.SIZE)).add((int) value);
  }

  public Arguments add(double value) {
    return add(Double.doubleToRawLongBits(value));
  }

  public Arguments add(Object array) {
    arrays = arrays == null ? new Object[1] : Arrays.copyOf(arrays, arrays.length + 1);
    arrays[arrays.length - 1] = array;
    return this;
  }

  /** Adds an argument that is passed by reference: an element of an array. */
  public Arguments add(Object array, int index) {
    return add(array).add(index);
  }

  /** Ends the adding, and gives the request for an object with these arguments. */
  public Birth birth(int type, int maker, String site) {
    nextNumber = 0;
    return new Birth(type, maker, site, this);
  }

  public int nextInt() {
    return numbers[nextNumber++];
  }

  public float nextFloat() {
    return Float.intBitsToFloat(nextInt());
  }

  public long nextLong() {
    return (long) nextInt() << Integer.SIZE | Integer.toUnsignedLong(nextInt());
  }

  public double nextDouble() {
    return Double.longBitsToDouble(nextLong());
  }

  public Object nextArray() {
    return arrays[nextArray++];
  }
}
