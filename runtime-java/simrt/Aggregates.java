package simrt;

import java.util.ArrayList;
import java.util.List;

/** The values of {@code count}, {@code sum} and {@code mean} for the current iteration. */
final class Aggregates {
  static final int COUNT = 0;
  static final int SUM = 1;
  static final int MEAN = 2;
  /** {@code count(Type)}, which has no term. */
  static final int SIZE = 3;

  /** One aggregate in the program's text. */
  static final class Entry {
    final Population type;
    final int kind;
    final int number;
    double total;

    /** The first in the objects' order, and the block where it arose. */
    Fault fault;
    int faultyBlock;

    Entry(Population type, int kind, int number) {
      this.type = type;
      this.kind = kind;
      this.number = number;
    }
  }

  /** Of sums and means. One that has a fault is NaN. */
  final float[] values;

  /** One that has a fault is negative. */
  private final int[] counts;
  private final List<Entry> entries;
  private final List<Census> censuses = new ArrayList<>();

  Aggregates(Model model, List<Entry> entries) {
    this.entries = entries;
    values = new float[entries.size()];
    counts = new int[entries.size()];
    for (Entry entry : entries) {
      if (entry.kind == MEAN) {
        values[entry.number] = Float.NaN;
      }
      if (entry.kind != SIZE) {
        if (entry.type.census == null) {
          entry.type.census = new Census(model, entry.type);
          censuses.add(entry.type.census);
        }
        entry.type.census.add(entry);
      }
    }
  }

  int count(int aggregate) {
    int count = counts[aggregate];
    if (count < 0) {
      raiseFault(aggregate);
    }
    return count;
  }

  /** Each user gets a copy, since a fault is marked with the object that met it. */
  void raiseFault(int aggregate) {
    Fault fault = entries.get(aggregate).fault;
    if (fault != null) {
      throw fault.copy();
    }
  }

  void update(Crew crew) {
    for (int i = 0; i < censuses.size(); i++) {
      censuses.get(i).take(crew);
    }
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      double total = entry.kind == SIZE ? entry.type.size : entry.total;
      counts[i] = entry.fault != null ? -1 : (int) total;
      values[i] = entry.fault != null ? Float.NaN
          : (float) (entry.kind == MEAN ? total / entry.type.size : total);
    }
  }
}
