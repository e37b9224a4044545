package simrt.model;

import java.util.Arrays;
import simrt.base.Capacity;

/**
 * Keeps constructors' arguments from where they are evaluated, in a {@code create} inside a
 * function or in a data file, until the objects are made. It is a list of ints and a list of
 * arrays. A long or a double takes two ints, of which the high one comes first.
 */
public final class Arguments {
  private static final Object[] NO_ARRAYS = {};

  private int[] numbers;
  private Object[] arrays = NO_ARRAYS;

  // These say how much has been added, and where reading goes on.
  private int numberCount;
  private int arrayCount;
  private int nextNumber;
  private int nextArray;

  public Arguments() {
    this(new int[0], 0);
  }

  /** Makes a list that is only read, from an array such as the cells of a data file. */
  public Arguments(int[] numbers, int first) {
    this.numbers = numbers;
    nextNumber = first;
  }

  /** Gives the number of ints that have been added. */
  public int numbers() {
    return numberCount;
  }

  public int arrays() {
    return arrayCount;
  }

  public Arguments add(int value) {
    reserveNumbers(1);
    numbers[numberCount++] = value;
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
    if (arrayCount == arrays.length) {
      arrays = Arrays.copyOf(arrays, Capacity.grown(arrayCount, arrayCount + 1L));
    }
    arrays[arrayCount++] = array;
    return this;
  }

  /** Adds an argument that is passed by reference: an element of an array. */
  public Arguments add(Object array, int index) {
    return add(array).add(index);
  }

  /** Moves so many ints and arrays from the end of another list to the end of this one. */
  public void takeLast(Arguments other, int ints, int arraysToo) {
    reserveNumbers(ints);
    for (int i = 0; i < ints; i++) {
      numbers[numberCount + i] = other.numbers[other.numberCount - ints + i];
    }
    numberCount += ints;
    for (int i = other.arrayCount - arraysToo; i < other.arrayCount; i++) {
      add(other.arrays[i]);
    }
    other.drop(ints, arraysToo);
  }

  /** Forgets so many of the last ints and arrays. */
  public void drop(int ints, int arraysToo) {
    numberCount -= ints;
    for (int i = 0; i < arraysToo; i++) {
      arrays[--arrayCount] = null;
    }
  }

  private void reserveNumbers(int more) {
    if (more > numbers.length - numberCount) {
      numbers = Arrays.copyOf(numbers, Capacity.grown(numbers.length, (long) numberCount + more));
    }
  }

  /** Has reading go on from that int and that array. */
  public void seek(int number, int array) {
    nextNumber = number;
    nextArray = array;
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
