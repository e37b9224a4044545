package simrt.network;

import java.util.Arrays;
import simrt.base.Capacity;
import simrt.base.Decimal;
import simrt.base.Fault;
import simrt.model.Context;
import simrt.sets.Living;

/**
 * Makes the three classic random graphs on the living objects of a type, and adds their links to a
 * {@link Network}. Each works on nodes that are numbered from 0, and lists the two ends of each
 * link. docs/reproducibility.md defines the draws.
 */
public final strictfp class Generators {
  /** The list starts so many standard deviations longer than expected. */
  private static final int SPARE = 6;

  private final Network network;
  private final Living type;
  private final int nodes;
  private final String site;

  private int[] ends = new int[0];
  private int length;

  private Generators(Network network, int type, String site) {
    this.network = network;
    this.type = network.society.type(type);
    this.site = site;
    nodes = this.type.count();
  }

  /** Erdős and Rényi. It skips from each link to the next (Batagelj and Brandes, 2005). */
  public static void random(Network network, int type, double meanDegree, Context context,
      String site) {
    Generators graph = new Generators(network, type, site);
    graph.require(meanDegree >= 0, "random", "a mean degree that is not negative",
        Decimal.toString(meanDegree));
    int nodes = graph.nodes;
    if (nodes < 2 || meanDegree == 0) {
      return;
    }
    double chance = Math.min(1, meanDegree / (nodes - 1));
    double expected = chance * nodes * (nodes - 1) / 2;
    graph.makeRoom((long) (expected + SPARE * Math.sqrt(expected)));
    double logOfMiss = StrictMath.log1p(-chance);
    long pairs = (long) nodes * (nodes - 1) / 2;
    long earlier = -1;
    for (int later = 1; later < nodes;) {
      double skipped = StrictMath.log(1 - context.nextDouble()) / logOfMiss;
      earlier += 1 + (skipped < pairs ? (long) skipped : pairs);
      for (; earlier >= later && later < nodes; later++) {
        earlier -= later;
      }
      if (later < nodes) {
        graph.add(later, (int) earlier);
      }
    }
    graph.finish();
  }

  /** Watts and Strogatz. Node n's own links are the k / 2 from number n * k / 2 on. */
  public static void smallWorld(Network network, int type, int k, double chance, Context context,
      String site) {
    Generators graph = new Generators(network, type, site);
    int nodes = graph.nodes;
    graph.require(k >= 0 && k % 2 == 0, "smallWorld",
        "an even number of neighbours that is not negative", Integer.toString(k));
    graph.require(k < nodes || nodes == 0, "smallWorld",
        "fewer neighbours than its " + nodes + " objects", Integer.toString(k));
    graph.require(chance >= 0 && chance <= 1, "smallWorld", "a chance from 0 to 1",
        Decimal.toString(chance));
    int half = k / 2;
    graph.makeRoom((long) nodes * half);
    for (int node = 0; node < nodes; node++) {
      for (int step = 1; step <= half; step++) {
        graph.add(node, (int) (((long) node + step) % nodes));
      }
    }
    int[] degrees = new int[nodes];
    Arrays.fill(degrees, k);
    for (int link = 0; link < nodes * half; link++) {
      int node = link / half;
      if (context.nextDouble() < chance && degrees[node] < nodes - 1) {
        int other;
        do {
          other = context.nextIndex(nodes);
        } while (other == node || graph.owns(node, other, half) || graph.owns(other, node, half));
        degrees[graph.ends[2 * link + 1]]--;
        degrees[other]++;
        graph.ends[2 * link + 1] = other;
      }
    }
    graph.finish();
  }

  private boolean owns(int node, int other, int half) {
    for (int link = node * half; link < (node + 1) * half; link++) {
      if (ends[2 * link + 1] == other) {
        return true;
      }
    }
    return false;
  }

  /** Barabási and Albert. A random end of a link is a node drawn in proportion to its degree. */
  public static void preferential(Network network, int type, int m, Context context, String site) {
    Generators graph = new Generators(network, type, site);
    graph.require(m >= 0, "preferential", "a number of links that is not negative",
        Integer.toString(m));
    graph.makeRoom((long) graph.nodes * Math.min(m, graph.nodes));
    int[] chosenBy = new int[graph.nodes];
    for (int node = 1; node < graph.nodes; node++) {
      int before = graph.length;
      for (int link = 0; link < Math.min(m, node); link++) {
        int other = link;
        if (node > m) {
          do {
            other = graph.ends[context.nextIndex(before)];
          } while (chosenBy[other] == node);
        }
        chosenBy[other] = node;
        graph.add(node, other);
      }
    }
    graph.finish();
  }

  private void require(boolean holds, String generator, String what, String given) {
    if (!holds) {
      throw new Fault(site,
          "'" + network.name + "." + generator + "' needs " + what + ", but got " + given);
    }
  }

  private void makeRoom(long links) {
    try {
      ends = Arrays.copyOf(ends, Capacity.exactly(2 * links));
    } catch (OutOfMemoryError e) {
      throw tooLarge(links);
    }
  }

  private Fault tooLarge(long links) {
    return new Fault(site, "the network '" + network.name
        + "' is too large for memory: it would have about " + links + " links");
  }

  private void add(int node, int other) {
    if (length == ends.length) {
      makeRoom(length + 1L);
    }
    ends[length++] = node;
    ends[length++] = other;
  }

  private void finish() {
    int[] objects = type.hasDead() ? new int[nodes] : null;
    for (int object = 1, node = 0; objects != null && node < nodes; object++) {
      objects[node] = object;
      node += type.isAlive(object) ? 1 : 0;
    }
    for (int i = 0; i < length; i++) {
      ends[i] = objects == null ? ends[i] + 1 : objects[ends[i]];
    }
    try {
      network.open(type.number, type.number).addAll(ends, length);
    } catch (OutOfMemoryError e) {
      ends = null;
      throw tooLarge(length / 2);
    }
  }
}
