package simrt.state;

import java.util.List;
import simrt.base.Fault;
import simrt.schema.AggregateInfo;

/**
 * Holds the values of {@code count}, {@code sum} and {@code mean} for the current iteration. The
 * engine sets them before it starts, and model code reads them through its context.
 */
public final strictfp class AggregateValues {
  /** The sums and means. One that has a fault is NaN, so model code need test nothing else. */
  final float[] values;
  private final double[] unrounded;

  /** The counts. One that has a fault is negative. */
  private final int[] counts;
  private final Fault[] faults;

  /** Starts with the values for no objects, which the initialisers see. */
  AggregateValues(List<AggregateInfo> aggregates) {
    values = new float[aggregates.size()];
    unrounded = new double[aggregates.size()];
    counts = new int[aggregates.size()];
    faults = new Fault[aggregates.size()];
    for (AggregateInfo aggregate : aggregates) {
      set(aggregate, 0, 0, null);
    }
  }

  /** Takes the total of the terms of so many objects, or else the first fault among them. */
  public void set(AggregateInfo aggregate, double total, int objects, Fault fault) {
    faults[aggregate.number] = fault;
    counts[aggregate.number] = fault != null ? -1 : (int) total;
    unrounded[aggregate.number] = fault != null ? Double.NaN
        : aggregate.kind == AggregateInfo.MEAN ? total / objects : total;
    values[aggregate.number] = (float) unrounded[aggregate.number];
  }

  double unrounded(int aggregate) {
    double value = unrounded[aggregate];
    if (value != value) {
      raiseFault(aggregate);
    }
    return value;
  }

  int count(int aggregate) {
    int count = counts[aggregate];
    if (count < 0) {
      raiseFault(aggregate);
    }
    return count;
  }

  /** Throws the aggregate's fault, if any: a copy, since it gets marked with who met it. */
  void raiseFault(int aggregate) {
    if (faults[aggregate] != null) {
      throw faults[aggregate].copy();
    }
  }
}
