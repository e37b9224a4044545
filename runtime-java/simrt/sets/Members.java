package simrt.sets;

import java.util.Arrays;
import simrt.base.Capacity;
import simrt.random.RandomStream;

/**
 * This is one thread's stack of references, on which the source of a set lists its members.
 * Generated code loops over the list, and then drops it. Sets that nest are listed above each
 * other, so nothing is allocated once the stack is large enough.
 */
public final strictfp class Members {
  // What generated code can want of a source. For the first two the source lists the members on the
  // stack, and gives where that list starts. For the others it gives the answer itself.
  public static final int IN_ORDER = 0;
  public static final int ANY_ORDER = 1;
  public static final int COUNT = 2;
  public static final int FIRST = 3;
  public static final int PICK = 4;

  /**
   * This plus the number of a key is wanted of a grid by code that looks at nothing else of the
   * members. The list then has pairs: an object, and how many members with its key it stands for.
   */
  public static final int BY_KEY = 5;

  /** A source may leave here what tells it that its last list is still on the stack. */
  public final LastQuery last = new LastQuery();

  private final Sorter sorter;
  private int[] stack;
  private int top;
  private int[] scratch = new int[0];
  private double[] measures = new double[0];

  public Members() {
    sorter = new Sorter();
    stack = new int[256];
  }

  /** Takes over the memory of one that is no longer used. */
  public Members(Members old) {
    sorter = old.sorter;
    stack = old.stack;
    scratch = old.scratch;
    measures = old.measures;
  }

  /** A loop may go on with this array after the stack has outgrown it. */
  public int[] stack() {
    return stack;
  }

  public int top() {
    return top;
  }

  /** Drops a list, or takes in one that was written into {@link #reserve reserved} room. */
  public void setTop(int newTop) {
    top = newTop;
  }

  /** Gives the stack, with room for so many more above the top. */
  public int[] reserve(long more) {
    if (top + more > stack.length) {
      stack = Arrays.copyOf(stack, Capacity.grown(stack.length, top + more));
    }
    last.overwriteFrom(top);
    return stack;
  }

  /** Gives an array of at least that length, for a source to use while it lists its members. */
  public int[] scratch(int length) {
    if (scratch.length < length) {
      scratch = new int[Capacity.grown(scratch.length, length)];
    }
    return scratch;
  }

  /** Gives an array for the distances of so many in the topmost list. It keeps its values. */
  public double[] measures(int count) {
    if (measures.length < count) {
      measures = Arrays.copyOf(measures, Capacity.grown(measures.length, count));
    }
    return measures;
  }

  /**
   * Keeps those of the topmost list whose {@link #measures} are within the limit, without one of
   * them unless that is none. It does not branch on the outcomes, which are unpredictable.
   * Measuring has a loop of its own, or each load would wait to learn where the last store went.
   */
  public void keepWithin(int start, double limit, int excluded) {
    // Doubles that are not negative compare as their bits do.
    long beyond = Double.doubleToRawLongBits(limit) + 1;
    int[] list = stack;
    int count = top - start;
    int next = start;
    for (int i = 0; i < count; i++) {
      int object = list[start + i];
      list[next] = object;
      next += (int) (Double.doubleToRawLongBits(measures[i]) - beyond >>> 63)
          & -(object ^ excluded) >>> 31;
    }
    top = next;
  }

  public void push(int object) {
    reserve(1)[top++] = object;
  }

  /** Turns the topmost list, which starts there, into the pairs of {@link #BY_KEY}. */
  public int countEachOnce(int start) {
    int count = top - start;
    reserve(count);
    last.overwriteFrom(start);
    for (int i = count - 1; i >= 0; i--) {
      stack[start + 2 * i] = stack[start + i];
      stack[start + 2 * i + 1] = 1;
    }
    top += count;
    return start;
  }

  /** Puts the topmost list, which starts there, in order of creation. */
  public void sort(int start) {
    sorter.sort(stack, start, top);
  }

  /** Gives what is wanted of the topmost list, whose members are in no particular order. */
  public int sortAndAnswer(int start, int want, RandomStream stream) {
    if (needsOrder(want)) {
      sort(start);
    }
    return answer(start, want, stream);
  }

  public static boolean needsOrder(int want) {
    return want != ANY_ORDER && want != COUNT;
  }

  /** Gives what is wanted of the topmost list, and drops it unless the list itself is wanted. */
  public int answer(int start, int want, RandomStream stream) {
    if (want < COUNT) {
      return start;
    }
    int count = top - start;
    top = start;
    if (want == COUNT || count == 0) {
      return count;
    }
    return stack[start + (want == PICK ? stream.nextIndex(count) : 0)];
  }
}
