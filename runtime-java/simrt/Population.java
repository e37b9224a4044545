package simrt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The objects of one type, in their order. */
final class Population {
  static final int ORDERED = 0;
  static final int PARALLEL = 1;
  static final int INDEPENDENT = 2;

  /** Sums are taken over blocks of this many objects. Results depend on it. */
  static final int BLOCK = 256;

  final String name;
  final Layout layout = new Layout();
  int schedule;
  boolean deferrable;
  long key;

  /** Has room for all only once they are being constructed, and in tiles may never have. */
  Type[] objects = new Type[0];
  int size;
  int lastId;

  /** Its top-level {@code create} statements whose objects are still to be made, in order. */
  final List<Batch> deferred = new ArrayList<>();
  int statementsRun;

  /** Its stretches of the roster, in order. */
  final List<Roster.Run> runs = new ArrayList<>();

  /** Null unless an aggregate measures it. */
  Census census;

  /** Null unless the format is the summary. */
  Section section;

  /** Whether {@link Tiles} runs it, and nothing else. */
  boolean tiled;

  private boolean[] dead = new boolean[0];
  private boolean anyDead;

  Population(String name, int schedule, boolean deferrable) {
    this.name = name;
    this.schedule = schedule;
    this.deferrable = deferrable;
  }

  static int blocksFor(int objects) {
    return (int) ((objects + (BLOCK - 1L)) / BLOCK);
  }

  /** Takes ids and places for more objects. */
  void extend(long count, String site) {
    if (lastId + count > Integer.MAX_VALUE) {
      throw new Fault(site, "more than " + Integer.MAX_VALUE + " objects of one type");
    }
    lastId += (int) count;
    size += (int) count;
  }

  void makeRoom() {
    if (size > objects.length) {
      objects = Arrays.copyOf(objects, Bytes.grown(objects.length, size));
      dead = Arrays.copyOf(dead, objects.length);
    }
  }

  /** Threads may call it at once, for different objects. */
  void markDead(int index) {
    dead[index] = true;
    if (!anyDead) {
      anyDead = true;
    }
  }

  /** Shortens the runs to match. Tells whether anyone was removed. */
  boolean removeDead() {
    if (!anyDead) {
      return false;
    }
    int kept = 0;
    for (Roster.Run run : runs) {
      int first = kept;
      kept = compact(run.from, run.to, kept);
      run.from = first;
      run.to = kept;
    }
    Arrays.fill(objects, kept, size, null);
    Arrays.fill(dead, 0, size, false);
    size = kept;
    anyDead = false;
    return true;
  }

  /** Moves whole stretches of the living, since each single store would pass the GC's barrier. */
  private int compact(int from, int to, int target) {
    int end = target;
    for (int start = from; start < to;) {
      int next = start;
      while (next < to && !dead[next]) {
        next++;
      }
      if (start != end) {
        System.arraycopy(objects, start, objects, end, next - start);
      }
      end += next - start;
      start = next + 1;
    }
    return end;
  }
}
