package simrt.sets;

import simrt.base.Capacity;
import simrt.random.RandomStream;

/**
 * Finds the living objects of a type that have a given value in a field that never changes after
 * their construction. It is a hash table, which catches up with new objects when it is asked.
 */
public final strictfp class KeyIndex implements Holder {
  /** This reads the fields, which only generated code can do. */
  public interface Reader {
    /** Gives the value that an object has in the field with that number. */
    long key(int field, int object);
  }

  private static final int SMALLEST = 16;

  private final Reader reader;
  private final int field;
  private final Living type;

  /** The type that the field refers to, or null if it is no reference. */
  private final Living referred;

  private final SortedSets sets = new SortedSets();

  // These have an element for each slot of the table. A key stays when its last object dies.
  private long[] keys;
  private int[] groups;
  private boolean[] taken;
  private int distinct;

  /** The objects up to this one have been entered. Several threads may be asking. */
  private volatile int entered;

  public KeyIndex(Reader reader, int field, Living type, Living referred) {
    this.reader = reader;
    this.field = field;
    this.type = type;
    this.referred = referred;
    allocate(SMALLEST);
  }

  /** Gives a real field's key. The two zeros are equal. */
  public static long held(double value) {
    return Double.doubleToLongBits(value + 0.0);
  }

  /** Gives the key to look for, which for NaN is one that no field has. */
  public static long sought(double value) {
    return value != value ? -1 : held(value);
  }

  /** Gives the key of an object whose constructor has returned. */
  public long of(int object) {
    return reader.key(field, object);
  }

  /** Gives what is wanted of the objects with that key, as {@link Members} describes. */
  public int answer(long key, int want, Members members, RandomStream stream) {
    if (entered < type.size()) {
      catchUp();
    }
    return sets.answer(groups[slotOf(key)], Living.NONE, want, members, stream);
  }

  private synchronized void catchUp() {
    if (entered == 0) {
      allocate(Capacity.exactly(Math.max(SMALLEST, 4L * Integer.highestOneBit(type.count()))));
    }
    for (int object = entered + 1; object <= type.size(); object++) {
      if (type.isAlive(object)) {
        int slot = claim(of(object));
        groups[slot] = sets.add(groups[slot], object);
      }
    }
    entered = type.size();
  }

  private int slotOf(long key) {
    int slot = (int) RandomStream.mix(key) & keys.length - 1;
    while (taken[slot] && keys[slot] != key) {
      slot = slot + 1 & keys.length - 1;
    }
    return slot;
  }

  private int claim(long key) {
    if (distinct >= keys.length / 2) {
      grow();
    }
    int slot = slotOf(key);
    distinct += taken[slot] ? 0 : 1;
    taken[slot] = true;
    keys[slot] = key;
    return slot;
  }

  private void grow() {
    long[] oldKeys = keys;
    int[] oldGroups = groups;
    allocate(Capacity.exactly(2L * keys.length));
    for (int slot = 0; slot < oldKeys.length; slot++) {
      if (oldGroups[slot] != SortedSets.EMPTY) {
        groups[claim(oldKeys[slot])] = oldGroups[slot];
      }
    }
  }

  private void allocate(int slots) {
    keys = new long[slots];
    groups = new int[slots];
    taken = new boolean[slots];
    distinct = 0;
  }

  @Override
  public void died(Living ofType, int object) {
    if (object <= entered) {
      int slot = slotOf(of(object));
      groups[slot] = sets.remove(groups[slot], object);
    }
  }

  @Override
  public void renumber() {
    if (entered > 0 && (type.hasDead() || referred != null && referred.hasDead())) {
      forget();
    }
  }

  /** Has the next question read all the keys again. */
  public void forget() {
    allocate(SMALLEST);
    sets.clear();
    entered = 0;
  }
}
