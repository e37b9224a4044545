package simrt;

import java.util.Arrays;

/** A constructor's arguments, kept from where they are evaluated to where they are used. */
public final class Arguments {
  private final int[] numbers;
  private int nextNumber;
  private Object[] arrays;
  private int nextArray;

  /** Empty, with room for that many. */
  public Arguments(int count) {
    this(new int[count], 0);
  }

  Arguments(int[] numbers, int first) {
    this.numbers = numbers;
    nextNumber = first;
  }

  public Arguments add(int value) {
    numbers[nextNumber++] = value;
    return this;
  }

  public Arguments add(float value) {
    return add(Float.floatToRawIntBits(value));
  }

  public Arguments add(Object array) {
    arrays = arrays == null ? new Object[1] : Arrays.copyOf(arrays, arrays.length + 1);
    arrays[arrays.length - 1] = array;
    return this;
  }

  /** Adds a reference. */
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

  public Object nextArray() {
    return arrays[nextArray++];
  }
}
