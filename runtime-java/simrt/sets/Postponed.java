package simrt.sets;

import java.util.Arrays;
import simrt.base.Capacity;
import simrt.base.Fault;
import simrt.random.RandomStream;

/**
 * Lists the moves and deaths that some consecutive objects asked for in turns that ran together.
 * The engine replays the lists in order when all of those turns are over.
 */
public final class Postponed extends RandomStream {
  /** This is what an entry changes. Only it knows what the action and the two numbers mean. */
  public interface Target {
    void carryOut(int action, int object, double x, double y, RandomStream stream, String site);
  }

  // An entry's numbers are its action and object, its two coordinates, and its seed.
  private static final int WIDTH = 4;

  private int size;

  // These have an element, or WIDTH of them, for each entry.
  private Target[] targets = new Target[0];
  private String[] sites = new String[0];
  private long[] numbers = new long[0];

  public Postponed() {
    super(0);
  }

  /**
   * Takes over the memory of one that has been replayed. A thread makes its own like this, so that
   * it shares no cache line with another thread's.
   */
  public Postponed(Postponed old) {
    this();
    targets = old.targets;
    sites = old.sites;
    numbers = old.numbers;
  }

  /** The action will draw from a stream that starts at the seed. */
  public void add(Target target, int action, int object, double x, double y, long seed,
      String site) {
    if (size == targets.length) {
      grow(Capacity.grown(size, size + 16L));
    }
    // These seldom differ from the last iteration's, and storing a pointer costs a barrier.
    if (targets[size] != target || sites[size] != (Object) site) {
      targets[size] = target;
      sites[size] = site;
    }
    int at = WIDTH * size++;
    numbers[at] = (long) action << Integer.SIZE | object;
    numbers[at + 1] = Double.doubleToRawLongBits(x);
    numbers[at + 2] = Double.doubleToRawLongBits(y);
    numbers[at + 3] = seed;
  }

  private void grow(int length) {
    targets = Arrays.copyOf(targets, length);
    sites = Arrays.copyOf(sites, length);
    numbers = Arrays.copyOf(numbers, Capacity.exactly((long) WIDTH * length));
  }

  /** Carries out the entries and forgets them. A fault has the index of the object concerned. */
  public void replay() {
    for (int i = 0; i < size; i++) {
      int at = WIDTH * i;
      int object = (int) numbers[at];
      state = numbers[at + 3];
      try {
        targets[i].carryOut((int) (numbers[at] >> Integer.SIZE), object,
            Double.longBitsToDouble(numbers[at + 1]), Double.longBitsToDouble(numbers[at + 2]),
            this, sites[i]);
      } catch (Fault fault) {
        throw fault.atIndex(object - 1);
      }
    }
    size = 0;
  }
}
