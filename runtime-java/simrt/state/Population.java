package simrt.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import simrt.base.Capacity;
import simrt.base.Fault;
import simrt.base.Ranges;
import simrt.model.ModelObject;
import simrt.random.StreamKeys;
import simrt.schema.TypeInfo;
import simrt.schema.WatchedLayout;

/**
 * Holds the objects of one type, in their order. An object's place here is its index, which changes
 * as others die. The {@link Roster} orders the objects of all types.
 */
public final class Population {
  /** Sums are taken over blocks of this many objects. Results depend on it. */
  public static final int BLOCK = 256;

  public final int number;
  public final String name;
  public final WatchedLayout layout;
  public final int schedule;
  public final boolean deferrable;

  /** The key from which those of its top-level objects are derived. */
  public final long key;

  /** The first {@link #size} are its objects, unless their construction is still deferred. */
  public ModelObject[] objects = new ModelObject[0];
  public int size;
  public int lastId;

  /** Whether it runs in tiles, ahead of the other types. */
  public boolean tiled;

  // Its parts of the roster in order, and their lengths, by which an index finds its part.
  final List<ObjectRange> parts = new ArrayList<>();
  final Ranges partLengths = new Ranges();

  private boolean[] dead = new boolean[0];
  private boolean anyDead;

  Population(int number, TypeInfo type, RunOptions options) {
    this.number = number;
    name = type.name;
    layout = type.layout;
    schedule = Math.min(type.schedule, options.fastestSchedule);
    deferrable = type.deferrable && options.fastestSchedule != TypeInfo.ORDERED;
    key = StreamKeys.named(options.seed, StreamKeys.OBJECTS, name);
  }

  public static int blocksFor(int objects) {
    return (int) ((objects + (BLOCK - 1L)) / BLOCK);
  }

  public int sizeOfBlock(int block) {
    return Math.min(BLOCK, size - block * BLOCK);
  }

  /** Gives the position in the roster of the object with that index. */
  public long positionOf(int index) {
    ObjectRange part = parts.get(partLengths.holding(index));
    return part.position + index - part.from;
  }

  /** Takes ids and places for more objects. */
  public void extend(long count, String site) {
    if (lastId + count > Integer.MAX_VALUE) {
      throw new Fault(site, "more than " + Integer.MAX_VALUE + " objects of one type");
    }
    lastId += (int) count;
    size += (int) count;
  }

  /** Makes the array of objects large enough for the size. */
  public void makeRoom() {
    if (size > objects.length) {
      objects = Arrays.copyOf(objects, Capacity.grown(objects.length, size));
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

  /** Tells whether it removed anyone. If so, the roster must be tidied afterwards. */
  public boolean removeDead() {
    if (!anyDead) {
      return false;
    }
    int kept = 0;
    for (ObjectRange part : parts) {
      int first = kept;
      kept = compact(part.from, part.to, kept);
      part.from = first;
      part.to = kept;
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
