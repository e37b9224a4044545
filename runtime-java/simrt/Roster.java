package simrt;

import java.util.ArrayList;
import java.util.List;

/** The order of all objects, as runs of one type each. An object's place in it is its position. */
final class Roster {
  /** Consecutive objects of one type. */
  static class Run {
    final Population type;
    int from;
    int to;
    long position;

    Run(Population type, int from, int to) {
      this.type = type;
      this.from = from;
      this.to = to;
    }
  }

  List<Run> runs = new ArrayList<>();
  long size;

  /** Changes whenever the runs do. */
  int version;

  /** Puts the last {@code count} objects of a type after everything. */
  void append(Population type, int count) {
    append(type, type.size - count, type.size);
  }

  /** Puts the last object of a type after the others of that type. Call {@link #tidy} after. */
  void insertNewborn(Population type) {
    if (type.runs.isEmpty()) {
      append(type, 1);
    } else {
      type.runs.get(type.runs.size() - 1).to++;
    }
  }

  /** Drops empty runs, joins neighbours of one type, and numbers the positions afresh. */
  void tidy() {
    List<Run> old = runs;
    runs = new ArrayList<>();
    size = 0;
    version++;
    for (Run run : old) {
      run.type.runs.clear();
    }
    for (Run run : old) {
      append(run.type, run.from, run.to);
    }
  }

  static long positionOf(Population type, int index) {
    Run run = type.runs.get(runHolding(type.runs, index));
    return run.position + index - run.from;
  }

  /** Which of one type's runs, in their order, has the object with that index. */
  static int runHolding(List<? extends Run> ofType, int index) {
    int low = 0;
    for (int high = ofType.size() - 1; low < high;) {
      int middle = (low + high) >>> 1;
      if (ofType.get(middle).to > index) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private void append(Population type, int from, int to) {
    if (from == to) {
      return;
    }
    if (runs.isEmpty() || runs.get(runs.size() - 1).type != type) {
      Run run = new Run(type, from, to);
      run.position = size;
      runs.add(run);
      type.runs.add(run);
    }
    runs.get(runs.size() - 1).to = to;
    size += to - from;
    version++;
  }
}
