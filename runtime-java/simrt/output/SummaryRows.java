package simrt.output;

import java.util.List;
import simrt.base.ByteBuilder;
import simrt.model.WatchedValues;
import simrt.schema.ValueKind;
import simrt.schema.WatchedLayout;
import simrt.schema.WatchedVariable;

/**
 * Writes the summary's rows for the variables of one layout, from the figures of a {@link Tally}.
 * It keeps nothing for each element of an array, however large that is.
 */
final strictfp class SummaryRows {
  private final List<WatchedVariable> variables;

  /** For each variable, the text ",type,variable". */
  private final byte[][] labels;

  /** Has room for the tally of any one column. */
  private final double[] oneColumn;

  SummaryRows(WatchedLayout layout) {
    variables = layout.variables;
    labels = new byte[variables.size()][];
    int largest = 0;
    for (int i = 0; i < labels.length; i++) {
      WatchedVariable variable = variables.get(i);
      labels[i] =
          ByteBuilder.of("," + variable.owner + "," + variable.summaryPrefix + variable.name);
      largest = Math.max(largest, Tally.sizeOf(variable.kind));
    }
    oneColumn = new double[largest];
  }

  /** Writes the rows for a tally of {@code n} objects, which begins at {@code start}. */
  void writeTally(int iteration, int n, double[] tally, int start, ByteBuilder out) {
    int at = start;
    for (int i = 0; i < labels.length; i++) {
      for (int element = 0, size = variables.get(i).size(); element < size; element++) {
        writeColumn(iteration, i, element, n, tally, at, out);
        at += Tally.sizeOf(variables.get(i).kind);
      }
    }
  }

  /** Writes the rows for no objects or for one block, whose columns it tallies as it goes. */
  void writeBlock(int iteration, int n, WatchedValues values, ByteBuilder out) {
    int column = 0;
    for (int i = 0; i < labels.length; i++) {
      for (int element = 0, size = variables.get(i).size(); element < size; element++) {
        if (n > 0) {
          BlockTally.measure(variables.get(i).kind, values, column++, oneColumn, 0);
        }
        writeColumn(iteration, i, element, n, oneColumn, 0, out);
      }
    }
  }

  private void writeColumn(int iteration, int which, int element, int n, double[] tally, int at,
      ByteBuilder out) {
    WatchedVariable variable = variables.get(which);
    ValueKind kind = variable.kind;
    if (Tally.isNumeric(kind)) {
      variable.addIndexes(element, out.add(iteration).add(labels[which]));
      if (kind.isWide() && n > 0) {
        writeWideFigures(kind, n, tally, at, out);
      } else {
        writeFigures(n, tally[at + Tally.SUM], tally[at + Tally.SQUARES], tally[at + Tally.MIN],
            tally[at + Tally.MAX], out);
      }
      return;
    }
    for (int value = 0; value < Tally.sizeOf(kind); value++) {
      variable.addIndexes(element, out.add(iteration).add(labels[which]));
      if (!kind.isBool()) {
        out.add('=').add(kind.spellings[value]);
      }
      double count = tally[at + value];
      writeFigures(n, count, count * (n - count) / n, count == n ? 1 : 0, count > 0 ? 1 : 0, out);
    }
  }

  private static void writeFigures(int n, double sum, double squares, double min, double max,
      ByteBuilder out) {
    if (n == 0) {
      out.add(",0,0.0,,,,\n");
      return;
    }
    writeMoments(n, sum, sum / n, squares, out).add(min).add(',').add(max).add('\n');
  }

  /** A sum of wide values is rounded, which must not give equal values a spread or another mean. */
  private static void writeWideFigures(ValueKind kind, int n, double[] tally, int at,
      ByteBuilder out) {
    double sum = tally[at + Tally.SUM];
    double squares = tally[at + Tally.SQUARES];
    if (kind.isLong()) {
      long min = WideTally.extreme(tally, at + Tally.MIN);
      long max = WideTally.extreme(tally, at + Tally.MAX);
      writeMoments(n, sum, min == max ? min : sum / n, min == max ? 0 : squares, out)
          .addAsReal(min).add(',').addAsReal(max).add('\n');
    } else {
      double min = tally[at + Tally.MIN];
      double max = tally[at + Tally.MAX];
      boolean equal = min == max && min != 0 && Double.isFinite(min);
      writeMoments(n, sum, equal ? min : sum / n, equal ? 0 : squares, out)
          .add(min).add(',').add(max).add('\n');
    }
  }

  private static ByteBuilder writeMoments(int n, double sum, double mean, double squares,
      ByteBuilder out) {
    out.add(',').add(n).add(',').add(sum).add(',').add(mean).add(',');
    if (n > 1) {
      out.add(Math.sqrt(squares / (n - 1)));
    }
    return out.add(',');
  }
}
