package simrt.output;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import simrt.schema.WatchedLayout;
import simrt.schema.WatchedVariable;
import simrt.state.Population;
import simrt.state.World;
import simrt.threads.ThreadPool;

/**
 * Writes a header, and one row for each object.
 *
 * <p>An array may take its size from the first object of its type, which may be born late or never.
 * While any size is unknown, so is the header, and the reports wait in {@link HeldRows}.
 */
final class CsvFormat extends RowFormat {
  /** The columns of the report that is being written. */
  private CsvColumns columns;

  /** The columns of the first report that was kept. */
  private CsvColumns firstKept;

  /** This is null unless reports are being held back. */
  private HeldRows held;

  private CsvFormat(World world, ThreadPool pool, OutputBuffer output) {
    super(world, pool, output);
  }

  static Format create(World world, ThreadPool pool, OutputBuffer output) {
    return new CsvFormat(world, pool, output);
  }

  @Override
  void writeHeader() {
    updateColumns();
    columns.writeHeader(output);
  }

  @Override
  RowEncoder encoderFor(WatchedLayout layout, String type) {
    return new CsvEncoder(layout, type, columns);
  }

  @Override
  public void report(int iteration, boolean tentative) {
    updateColumns();
    if (held == null && !areAllSizesKnown()) {
      held = new HeldRows();
    }
    if (held == null) {
      super.report(iteration, tentative);
      return;
    }
    if (tentative) {
      held.buffer.hold();
    }
    writeRows(iteration, held.buffer);
  }

  @Override
  public void keep() {
    super.keep();
    firstKept = firstKept == null ? columns : firstKept;
    if (held != null) {
      held.keep(columns);
      if (areAllSizesKnown()) {
        release();
      }
    }
  }

  @Override
  public void discard() {
    super.discard();
    if (held != null) {
      held.buffer.discard();
    }
  }

  @Override
  public void end(boolean succeeded) {
    if (held != null) {
      release();
    }
    super.end(succeeded);
  }

  private void release() {
    HeldRows rows = held;
    held = null;
    rows.release(output);
  }

  /** Tells whether all were known when the columns were last brought up to date. */
  private boolean areAllSizesKnown() {
    return columns.variables.size() == world.schema.watched.size();
  }

  /** Gives places to the variables whose sizes are known by now, in order of definition. */
  private void updateColumns() {
    if (columns != null && areAllSizesKnown()) {
      return;
    }
    List<WatchedVariable> known = new ArrayList<>();
    for (Population type : world.types) {
      addKnown(type.layout, known);
    }
    addKnown(world.schema.shared, known);
    if (columns != null && known.size() == columns.variables.size()) {
      return;
    }
    forgetEncoders();
    columns = new CsvColumns(known);
    if (firstKept != null && columns.width() == firstKept.width()) {
      // The late arrays only share columns that others have, so the first order stands.
      Set<WatchedVariable> ordered = new LinkedHashSet<>(firstKept.variables);
      ordered.addAll(known);
      columns = new CsvColumns(new ArrayList<>(ordered));
    }
  }

  private static void addKnown(WatchedLayout layout, List<WatchedVariable> known) {
    for (WatchedVariable variable : layout.variables) {
      if (variable.isSizeKnown()) {
        known.add(variable);
      }
    }
  }
}
