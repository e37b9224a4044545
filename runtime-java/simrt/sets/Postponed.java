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

  private int size;

  // These have an element for each entry.
  private Target[] targets = new Target[0];
  private String[] sites = new String[0];
  private byte[] actions = new byte[0];
  private int[] objects = new int[0];
  private double[] xs = new double[0];
  private double[] ys = new double[0];
  private long[] seeds = new long[0];

  public Postponed() {
    super(0);
  }

  /** The action will draw from a stream that starts at the seed. */
  public void add(Target target, int action, int object, double x, double y, long seed,
      String site) {
    if (size == objects.length) {
      grow(Capacity.grown(size, size + 16L));
    }
    // These seldom differ from the last iteration's, and storing a pointer costs a barrier.
    if (targets[size] != target || sites[size] != (Object) site) {
      targets[size] = target;
      sites[size] = site;
    }
    actions[size] = (byte) action;
    objects[size] = object;
    xs[size] = x;
    ys[size] = y;
    seeds[size++] = seed;
  }

  private void grow(int length) {
    targets = Arrays.copyOf(targets, length);
    sites = Arrays.copyOf(sites, length);
    actions = Arrays.copyOf(actions, length);
    objects = Arrays.copyOf(objects, length);
    xs = Arrays.copyOf(xs, length);
    ys = Arrays.copyOf(ys, length);
    seeds = Arrays.copyOf(seeds, length);
  }

  /** Carries out the entries and forgets them. A fault has the index of the object concerned. */
  public void replay() {
    for (int i = 0; i < size; i++) {
      state = seeds[i];
      try {
        targets[i].carryOut(actions[i], objects[i], xs[i], ys[i], this, sites[i]);
      } catch (Fault fault) {
        throw fault.atIndex(objects[i] - 1);
      }
    }
    size = 0;
  }
}
