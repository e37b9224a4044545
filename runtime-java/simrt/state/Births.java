package simrt.state;

import java.util.Arrays;
import simrt.base.Capacity;
import simrt.model.Arguments;

/**
 * Lists the objects that {@code create} statements inside functions have asked for, until the
 * engine makes them. A birth is known by its number in the list, and is no object of its own: with
 * millions of births, so much garbage would push the model out of the cache.
 */
public final class Births {
  // These are the places of a birth's facts. The last two say where its arguments begin.
  private static final int TYPE = 0;
  private static final int MAKER = 1;
  private static final int PARENT_TYPE = 2;
  private static final int PARENT = 3;
  private static final int FIRST_NUMBER = 4;
  private static final int FIRST_ARRAY = 5;
  private static final int WIDTH = 6;

  private final Arguments arguments = new Arguments();
  private int size;

  // These have an element, or WIDTH of them, for each birth.
  private int[] facts = new int[0];
  private long[] keys = new long[0];
  private String[] sites = new String[0];

  public int size() {
    return size;
  }

  public int type(int birth) {
    return facts[WIDTH * birth + TYPE];
  }

  public int maker(int birth) {
    return facts[WIDTH * birth + MAKER];
  }

  /** Gives -1 if no object asked for it. */
  public int parentType(int birth) {
    return facts[WIDTH * birth + PARENT_TYPE];
  }

  /** Gives the index that places the parent among its type's turns. */
  public int parent(int birth) {
    return facts[WIDTH * birth + PARENT];
  }

  public long key(int birth) {
    return keys[birth];
  }

  public String site(int birth) {
    return sites[birth];
  }

  /** Gives a birth's arguments, which can be read until this is called again. */
  public Arguments arguments(int birth) {
    arguments.seek(facts[WIDTH * birth + FIRST_NUMBER], facts[WIDTH * birth + FIRST_ARRAY]);
    return arguments;
  }

  /** Adds a birth, and gives the list to which its arguments are then to be added. */
  Arguments add(int type, int maker, int parentType, int parent, long key, String site) {
    reserve(1);
    int at = WIDTH * size;
    facts[at + TYPE] = type;
    facts[at + MAKER] = maker;
    facts[at + PARENT_TYPE] = parentType;
    facts[at + PARENT] = parent;
    facts[at + FIRST_NUMBER] = arguments.numbers();
    facts[at + FIRST_ARRAY] = arguments.arrays();
    keys[size] = key;
    // It seldom differs from the last iteration's, and storing a pointer costs a barrier.
    if (sites[size] != (Object) site) {
      sites[size] = site;
    }
    size++;
    return arguments;
  }

  /** Moves all of another list's births to the end of this one. */
  public void takeAll(Births other) {
    reserve(other.size);
    System.arraycopy(other.facts, 0, facts, WIDTH * size, WIDTH * other.size);
    System.arraycopy(other.keys, 0, keys, size, other.size);
    System.arraycopy(other.sites, 0, sites, size, other.size);
    for (int birth = size; birth < size + other.size; birth++) {
      facts[WIDTH * birth + FIRST_NUMBER] += arguments.numbers();
      facts[WIDTH * birth + FIRST_ARRAY] += arguments.arrays();
    }
    arguments.takeLast(other.arguments, other.arguments.numbers(), other.arguments.arrays());
    size += other.size;
    other.size = 0;
  }

  public void clear() {
    arguments.drop(arguments.numbers(), arguments.arrays());
    size = 0;
  }

  private void reserve(int more) {
    if (more > keys.length - size) {
      int length = Capacity.grown(keys.length, (long) size + more);
      facts = Arrays.copyOf(facts, Capacity.exactly((long) WIDTH * length));
      keys = Arrays.copyOf(keys, length);
      sites = Arrays.copyOf(sites, length);
    }
  }
}
