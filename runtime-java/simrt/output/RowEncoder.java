package simrt.output;

import simrt.base.ByteBuilder;
import simrt.model.Page;
import simrt.model.WatchedValues;
import simrt.schema.WatchedLayout;

/** Turns the watched values of one layout into the output of a {@link RowFormat}. */
abstract class RowEncoder {
  final WatchedLayout layout;

  /** The width that the layout had when the encoder was made. */
  final int width;

  /** No object's output is longer than this. */
  long maxRowBytes;

  RowEncoder(WatchedLayout layout) {
    this.layout = layout;
    width = layout.width();
  }

  /** Prepares for an iteration. It is called on one thread, before any of the encoding. */
  abstract void stamp(int iteration);

  /**
   * The rows are those of the page from {@code first} on, or, for null, of the shared variables.
   * Unless {@code recent} is null, it stands in for {@link #addValues}.
   */
  abstract void encode(WatchedValues values, Page page, int first, RecentRows recent,
      ByteBuilder out);

  /** Adds the part of an object's output that depends only on its values and the iteration. */
  abstract void addValues(WatchedValues values, int row, ByteBuilder out);
}
