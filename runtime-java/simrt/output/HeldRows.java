package simrt.output;

import java.util.ArrayList;
import java.util.List;
import simrt.base.ByteBuilder;
import simrt.base.Ranges;

/**
 * Keeps csv rows whose header cannot be written yet, because the size of a watched array is still
 * unknown. When the columns are settled, it moves each cell to its final place.
 */
final class HeldRows {
  private final Spool spool = new Spool();

  /** The rows are written here. */
  final OutputBuffer buffer = new OutputBuffer(spool, "a temporary file");

  // The rows lie in sections. These hold the columns that each was written for, and its length.
  private final List<CsvColumns> sections = new ArrayList<>();
  private final Ranges lengths = new Ranges();

  /** Keeps the report in the buffer, which was written for these columns. */
  void keep(CsvColumns columns) {
    buffer.keep();
    buffer.flush();
    if (sections.isEmpty() || sections.get(sections.size() - 1) != columns) {
      sections.add(columns);
      lengths.add(0);
    }
    lengths.extendLast(spool.size() - lengths.total());
  }

  /** Writes the header and all the rows that were kept, if there are any, and lets go of them. */
  void release(OutputBuffer out) {
    buffer.discard();
    try (spool) {
      if (!sections.isEmpty()) {
        CsvColumns last = sections.get(sections.size() - 1);
        last.writeHeader(out);
        for (int i = 0; i < sections.size(); i++) {
          copy(lengths.lengthOf(i), sections.get(i), last, out);
        }
      }
    }
    out.keep();
  }

  private void copy(long length, CsvColumns from, CsvColumns to, ByteBuilder out) {
    int[] sources = from == to ? null : to.placesIn(from);
    int[] ends = from == to ? null : new int[CsvColumns.FIXED.size() + from.width()];
    ByteBuilder chunk = new ByteBuilder();
    ByteBuilder line = new ByteBuilder();
    for (long left = length; left > 0; left -= chunk.size) {
      spool.read(chunk, left);
      if (from == to) {
        out.add(chunk.data, 0, chunk.size);
        continue;
      }
      int start = 0;
      for (int at = 0; at < chunk.size; at++) {
        if (chunk.data[at] == '\n') {
          rearrange(line.add(chunk.data, start, at - start), sources, ends, out);
          line.size = 0;
          start = at + 1;
        }
      }
      line.add(chunk.data, start, chunk.size - start);
    }
  }

  /** Writes a line's cells in their new places. It uses {@code ends} for where each cell ends. */
  private static void rearrange(ByteBuilder line, int[] sources, int[] ends, ByteBuilder out) {
    int cell = 0;
    for (int at = 0; at < line.size; at++) {
      if (line.data[at] == ',') {
        ends[cell++] = at;
      }
    }
    ends[cell] = line.size;
    int id = CsvColumns.FIXED.size() - 1;
    out.add(line.data, 0, ends[id]);
    for (int source : sources) {
      if (source < 0) {
        out.add(',');
      } else {
        // The end of the cell before it is its comma.
        out.add(line.data, ends[id + source], ends[id + source + 1] - ends[id + source]);
      }
    }
    out.add('\n');
  }
}
