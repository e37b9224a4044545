package simrt.sets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import simrt.base.Capacity;
import simrt.random.RandomStream;

/**
 * Keeps many sets of references, each in order of creation: the occupants of each cell, the
 * neighbours of each node, or the objects with each key. Its user holds an int for each set, which
 * is 0 for an empty set, the member itself if there is just one, and otherwise minus the set's
 * place in one pool. A method that changes a set gives the int that stands for it afterwards.
 */
public final class SortedSets {
  public static final int EMPTY = 0;

  // A set in the pool is its size, its capacity, and then room for so many members. For a large
  // set, the second is the complement of its number instead.
  private static final int CAPACITY = 1;
  private static final int HEADER = 2;

  /** So many members are quicker to read through than to search. */
  private static final int FEW = 32;

  private int[] pool = new int[64];
  private int used = 1;
  private int pooled;

  /** Element n heads a chain, through their sizes, of free places with room for 2^n or more. */
  private final int[] free = new int[Integer.SIZE];
  private final List<LargeSet> large = new ArrayList<>();

  /** Forgets all the sets. */
  public void clear() {
    used = 1;
    pooled = 0;
    Arrays.fill(free, 0);
    large.clear();
  }

  /** Tells whether any set's int is negative. */
  public boolean anyPooled() {
    return pooled > 0;
  }

  public int size(int set) {
    return set < 0 ? pool[-set] : Integer.signum(set);
  }

  public int nth(int set, int n) {
    return set > 0 ? set : isLarge(set) ? largeOf(set).nth(n) : pool[HEADER - set + n];
  }

  public boolean contains(int set, int object) {
    if (set >= 0) {
      return set == object;
    }
    return isLarge(set) ? largeOf(set).contains(object) : find(set, object) >= 0;
  }

  /** Adds the members to the topmost list, leaving out one of them unless that is none. */
  public void list(int set, int excluded, Members members) {
    int size = size(set);
    int top = members.top();
    int[] stack = members.reserve(size + 1L);
    if (set >= 0) {
      stack[top] = set;
    } else if (isLarge(set)) {
      largeOf(set).copyTo(stack, top);
    } else {
      System.arraycopy(pool, HEADER - set, stack, top, size);
    }
    int at = excluded == Living.NONE ? -1 : Arrays.binarySearch(stack, top, top + size, excluded);
    if (at >= 0) {
      System.arraycopy(stack, at + 1, stack, at, top + --size - at);
    }
    members.setTop(top + size);
  }

  /** Gives what is wanted of a set, without one of its members unless that is none. */
  public int answer(int set, int excluded, int want, Members members, RandomStream stream) {
    if (want < Members.COUNT) {
      int start = members.top();
      list(set, excluded, members);
      return start;
    }
    int count = size(set) - Integer.signum(excluded);
    if (want == Members.COUNT || count == 0) {
      return count;
    }
    int n = want == Members.PICK ? stream.nextIndex(count) : 0;
    int member = nth(set, n);
    return excluded != Living.NONE && member >= excluded ? nth(set, n + 1) : member;
  }

  public int add(int set, int object) {
    if (set == EMPTY || set == object) {
      return object;
    }
    if (set > 0) {
      int pair = allocate(2);
      pool[-pair] = 2;
      pool[HEADER - pair] = Math.min(set, object);
      pool[HEADER - pair + 1] = Math.max(set, object);
      return pair;
    }
    return addToPooled(set, object);
  }

  private int addToPooled(int set, int object) {
    int size = pool[-set];
    if (size == LargeSet.BLOCK && !isLarge(set)) {
      makeLarge(set);
    }
    if (isLarge(set)) {
      pool[-set] += largeOf(set).add(object) ? 1 : 0;
      return set;
    }
    // Members mostly arrive in order.
    int at = size == 0 || pool[HEADER - set + size - 1] < object ? size : ~find(set, object);
    if (at < 0) {
      return set;
    }
    int roomy = size < pool[CAPACITY - set] ? set : moved(set, 2 * Integer.highestOneBit(size));
    int first = HEADER - roomy;
    if (at < size) {
      System.arraycopy(pool, first + at, pool, first + at + 1, size - at);
    }
    pool[first + at] = object;
    pool[-roomy]++;
    return roomy;
  }

  public int remove(int set, int object) {
    if (set >= 0) {
      return set == object ? EMPTY : set;
    }
    if (isLarge(set)) {
      pool[-set] -= largeOf(set).remove(object) ? 1 : 0;
    } else {
      int at = find(set, object);
      if (at >= 0) {
        System.arraycopy(pool, HEADER - set + at + 1, pool, HEADER - set + at, --pool[-set] - at);
      }
    }
    if (pool[-set] > 1) {
      return set;
    }
    int left = pool[-set] == 0 ? EMPTY : nth(set, 0);
    release(set);
    return left;
  }

  /** Grows the pool in one step, before so many sets {@link #expect} so many members in all. */
  public void expectInAll(int sets, long members) {
    pool = Arrays.copyOf(pool, Math.max(pool.length,
        Capacity.exactly(used + members + (long) HEADER * sets)));
  }

  /** Gives an empty set just the room for the members that are about to be added. */
  public int expect(int set, int members) {
    return set == EMPTY && members > 1 ? allocate(Math.min(members, LargeSet.BLOCK)) : set;
  }

  /** Renumbers a set that has no dead members. */
  public int renumbered(int set, Living type) {
    if (set >= 0) {
      return type.renumbered(set);
    }
    if (isLarge(set)) {
      largeOf(set).renumber(type);
      return set;
    }
    for (int i = HEADER - set; i < HEADER - set + pool[-set]; i++) {
      pool[i] = type.renumbered(pool[i]);
    }
    return set;
  }

  /** Takes back the room of a set that is no longer used. */
  public void release(int set) {
    if (set >= 0) {
      return;
    }
    if (isLarge(set)) {
      large.set(~pool[CAPACITY - set], null);
      pool[CAPACITY - set] = LargeSet.BLOCK;
    }
    int rank = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(pool[CAPACITY - set]);
    pool[-set] = free[rank];
    free[rank] = -set;
    pooled--;
  }

  private boolean isLarge(int set) {
    return pool[CAPACITY - set] < 0;
  }

  private LargeSet largeOf(int set) {
    return large.get(~pool[CAPACITY - set]);
  }

  private void makeLarge(int set) {
    int number = large.indexOf(null);
    if (number < 0) {
      number = large.size();
      large.add(null);
    }
    large.set(number, new LargeSet(pool, HEADER - set));
    pool[CAPACITY - set] = ~number;
  }

  /** Gives the object's position among the members, or the complement of where it belongs. */
  private int find(int set, int object) {
    int first = HEADER - set;
    int size = pool[-set];
    // Halving would mispredict a branch at each step, so it ends with a count of the lesser ones.
    int at = 0;
    int end = size;
    while (end - at > FEW) {
      int middle = at + end >>> 1;
      boolean beyond = pool[first + middle] < object;
      at = beyond ? middle : at;
      end = beyond ? end : middle;
    }
    for (int i = first + at; i < first + end; i++) {
      at += pool[i] - object >>> 31;
    }
    return at < size && pool[first + at] == object ? at : ~at;
  }

  private int allocate(int capacity) {
    int rank = Integer.SIZE - Integer.numberOfLeadingZeros(capacity - 1);
    int place = free[rank];
    if (place != 0) {
      free[rank] = pool[place];
    } else {
      if ((long) used + HEADER + capacity > pool.length) {
        pool = Arrays.copyOf(pool, Capacity.grown(pool.length, (long) used + HEADER + capacity));
      }
      place = used;
      used += HEADER + capacity;
      pool[place + CAPACITY] = capacity;
    }
    pool[place] = 0;
    pooled++;
    return -place;
  }

  private int moved(int set, int capacity) {
    int copy = allocate(capacity);
    pool[-copy] = pool[-set];
    System.arraycopy(pool, HEADER - set, pool, HEADER - copy, pool[-set]);
    release(set);
    return copy;
  }
}
