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

  /** The rows are those of the page from {@code first} on, or, for null, of the shared ones. */
  abstract void encode(WatchedValues values, Page page, int first, RecentRows recent,
      ByteBuilder out);

  /** Adds the part of an object's output that depends only on its values and the iteration. */
  abstract void addValues(WatchedValues values, int row, ByteBuilder out);

  /** Does the same, by way of the recent rows unless they are null. */
  final void addValues(WatchedValues values, int row, RecentRows recent, ByteBuilder out) {
    if (recent != null) {
      recent.add(values, row, out);
    } else {
      addValues(values, row, out);
    }
  }
}
