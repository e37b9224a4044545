package simrt.sets;

import java.util.Arrays;
import simrt.base.Capacity;
import simrt.random.RandomStream;

/**
 * This is one thread's stack of references, on which the source of a set lists its members.
 * Generated code loops over the list, and then drops it. Sets that nest are listed above each
 * other, so nothing is allocated once the stack is large enough.
 */
public final class Members {
  // What generated code can want of a source. For the first two the source lists the members on the
  // stack, and gives where that list starts. For the others it gives the answer itself.
  public static final int IN_ORDER = 0;
  public static final int ANY_ORDER = 1;
  public static final int COUNT = 2;
  public static final int FIRST = 3;
  public static final int PICK = 4;

  /** A source may leave here what tells it that its last list is still on the stack. */
  public final LastQuery last = new LastQuery();

  private final Sorter sorter;
  private int[] stack;
  private int top;
  private int[] scratch = new int[0];

  public Members() {
    sorter = new Sorter();
    stack = new int[256];
  }

  /** Takes over the memory of one that is no longer used. */
  public Members(Members old) {
    sorter = old.sorter;
    stack = old.stack;
    scratch = old.scratch;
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
      scratch = new int[length];
    }
    return scratch;
  }

  public void push(int object) {
    reserve(1)[top++] = object;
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
