package simrt.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import simrt.base.ByteBuilder;
import simrt.base.Ranges;
import simrt.model.Page;
import simrt.model.WatchedValues;
import simrt.schema.WatchedLayout;
import simrt.schema.WatchedVariable;

/**
 * Writes the csv rows of one layout, with each value in its place among the {@link CsvColumns}. An
 * object has one row, and the shared variables have one for each of their owners.
 */
final class CsvEncoder extends RowEncoder {
  private final List<Row> rows = new ArrayList<>();

  /** The name of the type is null for the shared variables. */
  CsvEncoder(WatchedLayout layout, String type, CsvColumns columns) {
    super(layout);
    Map<String, List<Integer>> variablesByOwner = new LinkedHashMap<>();
    if (type != null) {
      variablesByOwner.put(type, new ArrayList<>());
    }
    Ranges sizes = new Ranges();
    for (int i = 0; i < layout.variables.size(); i++) {
      WatchedVariable variable = layout.variables.get(i);
      sizes.add(variable.size());
      if (variable.size() > 0) {
        variablesByOwner.putIfAbsent(variable.owner, new ArrayList<>());
        variablesByOwner.get(variable.owner).add(i);
      }
    }
    int[] columnAt = new int[columns.width()];
    for (Map.Entry<String, List<Integer>> owner : variablesByOwner.entrySet()) {
      Arrays.fill(columnAt, -1);
      for (int variable : owner.getValue()) {
        int column = (int) sizes.startOf(variable);
        for (int place : columns.placesOf(layout.variables.get(variable))) {
          columnAt[place] = column++;
        }
      }
      Row row = new Row(owner.getKey(), columnAt, layout, sizes);
      rows.add(row);
      maxRowBytes += row.maxLength;
    }
  }

  @Override
  void stamp(int iteration) {
    for (int i = 0; i < rows.size(); i++) {
      rows.get(i).stamp(iteration);
    }
  }

  @Override
  void encode(WatchedValues values, Page page, int first, RecentRows recent, ByteBuilder out) {
    if (page == null) {
      for (Row row : rows) {
        row.addCells(values, 0, out.add(row.head.data, 0, row.head.size));
      }
      return;
    }
    RowStarts starts = new RowStarts(rows.get(0).head);
    for (int row = 0; row < values.rows; row++) {
      starts.add(page.id(first + row), out);
      addValues(values, row, recent, out);
    }
  }

  @Override
  void addValues(WatchedValues values, int row, ByteBuilder out) {
    rows.get(0).addCells(values, row, out);
  }

  /** Writes the iteration, the type and the id. Only the id's last digit is new in most rows. */
  private static final class RowStarts {
    private final byte[] text;
    private final int idAt;
    private int length;
    private int tens;

    RowStarts(ByteBuilder head) {
      text = Arrays.copyOf(head.data, head.size + ByteBuilder.MAX_INT_LENGTH);
      idAt = head.size;
      length = idAt;
    }

    /** Ids must rise from one call to the next. */
    void add(int id, ByteBuilder out) {
      if (id / 10 != tens) {
        tens = id / 10;
        length = ByteBuilder.write(tens, text, idAt);
      }
      byte[] to = out.reserve(length + 1);
      System.arraycopy(text, 0, to, out.size, length);
      to[out.size + length] = (byte) ('0' + id - 10 * tens);
      out.size += length + 1;
    }
  }

  /** Neighbouring cells that are filled from consecutive elements of one variable. */
  private static final class Cells {
    final int emptyBefore;
    final int firstColumn;
    final ValueWriter writer;
    int count;

    Cells(int emptyBefore, int firstColumn, ValueWriter writer) {
      this.emptyBefore = emptyBefore;
      this.firstColumn = firstColumn;
      this.writer = writer;
    }
  }

  /** The cells that one owner fills, from left to right, and the empty ones between them. */
  private static final class Row {
    long maxLength;

    /** The iteration and the owner. */
    final ByteBuilder head = new ByteBuilder();

    private final byte[] owner;
    private final Cells[] filled;
    private final int emptyAfter;

    /** For each place, {@code columnAt} has the layout's column that fills it, or else -1. */
    Row(String name, int[] columnAt, WatchedLayout layout, Ranges sizes) {
      owner = ByteBuilder.of("," + name + ",");
      maxLength = owner.length + 2L * ByteBuilder.MAX_INT_LENGTH + columnAt.length + 1;
      List<Cells> all = new ArrayList<>();
      int end = 0;
      for (int place = 0; place < columnAt.length; place = Math.max(place + 1, end)) {
        int column = columnAt[place];
        if (column >= 0) {
          int variable = sizes.holding(column);
          Cells cells =
              new Cells(place - end, column, new ValueWriter(layout.variables.get(variable).kind));
          long most = Math.min(sizes.startOf(variable + 1) - column, columnAt.length - place);
          while (cells.count < most && columnAt[place + cells.count] == column + cells.count) {
            cells.count++;
          }
          all.add(cells);
          maxLength += (long) cells.count * cells.writer.maxLength;
          end = place + cells.count;
        }
      }
      filled = all.toArray(new Cells[0]);
      emptyAfter = columnAt.length - end;
    }

    void stamp(int iteration) {
      head.size = 0;
      head.add(iteration).add(owner);
    }

    void addCells(WatchedValues values, int row, ByteBuilder out) {
      for (Cells cells : filled) {
        skip(cells.emptyBefore, out);
        for (int column = cells.firstColumn; column < cells.firstColumn + cells.count; column++) {
          byte[] to = out.reserve(1 + cells.writer.maxLength);
          to[out.size] = ',';
          out.size = cells.writer.write(values, column * values.rows + row, to, out.size + 1);
        }
      }
      skip(emptyAfter, out);
      out.add('\n');
    }

    private static void skip(int cells, ByteBuilder out) {
      if (cells > 0) {
        byte[] to = out.reserve(cells);
        Arrays.fill(to, out.size, out.size + cells, (byte) ',');
        out.size += cells;
      }
    }
  }
}
