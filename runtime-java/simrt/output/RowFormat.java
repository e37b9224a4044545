package simrt.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import simrt.base.ByteBuilder;
import simrt.base.WarmUp;
import simrt.model.Page;
import simrt.model.WatchedValues;
import simrt.schema.WatchedLayout;
import simrt.state.ObjectRange;
import simrt.state.Population;
import simrt.state.ThreadState;
import simrt.state.World;
import simrt.threads.ThreadPool;

/**
 * This is the common part of the formats that show every object, text and csv. All threads encode
 * pieces of the roster, and the pieces are written in order.
 */
abstract class RowFormat extends Format {
  /** Large enough that handing a piece over costs little, and small enough for the cache. */
  private static final int PIECE_BYTES = 1 << 18;

  /** An object whose output may be longer is written as it is encoded, and not kept in a piece. */
  private static final int LONGEST_ROW_IN_A_PIECE = 1 << 20;

  /** One for each type, and then one for the shared variables. */
  private final RowEncoder[] encoders;
  private final Pieces pieces = new Pieces();

  /** Holds the values that are encoded straight into the output, by one thread at a time. */
  private final WatchedValues direct = new WatchedValues(new int[0]);

  RowFormat(World world, ThreadPool pool, OutputBuffer output) {
    super(world, pool, output);
    encoders = new RowEncoder[world.types.size() + 1];
  }

  /** The name of the type is null for the shared variables. */
  abstract RowEncoder encoderFor(WatchedLayout layout, String type);

  final void forgetEncoders() {
    Arrays.fill(encoders, null);
  }

  @Override
  final void writeRows(int iteration, OutputBuffer out) {
    int types = world.types.size();
    boolean changed = false;
    for (int i = 0; i < types; i++) {
      changed |= prepare(i, world.types.get(i).layout, world.types.get(i).name, iteration);
    }
    prepare(types, world.schema.shared, null, iteration);
    if (changed || pieces.version != world.roster.version()) {
      pieces.divide();
    }
    pieces.out = out;
    pool.run(pieces, pieces.starts.size() - 1);

    if (encoders[types].width > 0) {
      direct.fill(world.model, encoders[types].width);
      encoders[types].encode(direct, null, 0, null, out);
    }
  }

  /** Tells whether the layout needed a new encoder. */
  private boolean prepare(int which, WatchedLayout layout, String type, int iteration) {
    boolean stale = encoders[which] == null || encoders[which].width != layout.width();
    if (stale) {
      encoders[which] = encoderFor(layout, type);
    }
    encoders[which].stamp(iteration);
    return stale;
  }

  /** The roster, cut into slices that each lie within a page, and those gathered into tasks. */
  private final class Pieces extends ThreadPool.OrderedJob {
    int version = -1;
    OutputBuffer out;

    /** Each task's first slice, and then their number. */
    final List<Integer> starts = new ArrayList<>();
    private final List<ObjectRange> slices = new ArrayList<>();
    private final ByteBuilder[] buffers = new ByteBuilder[pool.slots];
    private final RecentRows[] recent = new RecentRows[pool.slots];
    private final WarmUp warmUp = new WarmUp();

    void divide() {
      version = world.roster.version();
      starts.clear();
      slices.clear();
      long limit = world.options.eager ? 1 : PIECE_BYTES;
      long bytes = limit;
      for (ObjectRange part : world.roster.parts()) {
        long rowBytes = encoders[part.type.number].maxRowBytes;
        if (rowBytes == 0) {
          continue;
        }
        int rows = (int) Math.max(1, Math.min(Population.BLOCK, PIECE_BYTES / rowBytes));
        for (int from = part.from; from < part.to;) {
          if (bytes >= limit) {
            starts.add(slices.size());
            bytes = 0;
          }
          int count = Math.min(Math.min(rows, part.to - from), Page.ROWS - from % Page.ROWS);
          slices.add(new ObjectRange(part.type, from, from + count));
          bytes += count * rowBytes;
          from += count;
        }
      }
      starts.add(slices.size());
    }

    @Override
    protected void work(int task, ThreadState thread) {
      // The size changes with every value, so it must not share a cache line with another thread's.
      ByteBuilder piece = new ByteBuilder();
      int slot = task % buffers.length;
      if (buffers[slot] != null) {
        piece.data = buffers[slot].data;
      }
      buffers[slot] = piece;
      if (recent[slot] != null) {
        recent[slot].forget();
      }
      for (int i = starts.get(task); i < starts.get(task + 1); i++) {
        if (!isTooLong(slices.get(i))) {
          encode(slices.get(i), thread.values, recentFor(slices.get(i), slot), piece);
        }
      }
    }

    /** A slice that is too long fills its piece, so it can only be the last. */
    @Override
    protected void finish(int task) {
      out.addPiece(buffers[task % buffers.length]);
      ObjectRange last = slices.get(starts.get(task + 1) - 1);
      if (isTooLong(last)) {
        encode(last, direct, null, out);
      }
    }

    private boolean isTooLong(ObjectRange slice) {
      return encoders[slice.type.number].maxRowBytes > LONGEST_ROW_IN_A_PIECE;
    }

    /** Gives null where remembering rows would not pay. */
    private RecentRows recentFor(ObjectRange slice, int slot) {
      RowEncoder encoder = encoders[slice.type.number];
      if (recent[slot] == null || recent[slot].encoder != encoder) {
        recent[slot] = RecentRows.forRows(encoder, slice.to - slice.from);
      }
      return recent[slot] != null && recent[slot].helps() ? recent[slot] : null;
    }

    private void encode(ObjectRange slice, WatchedValues values, RecentRows rows, ByteBuilder to) {
      RowEncoder encoder = encoders[slice.type.number];
      Page page = slice.type.pageOf(slice.from);
      for (int start = slice.from; start < slice.to;) {
        int end = warmUp.endOfSlice(start, slice.to);
        values.fill(page, start - page.first, end - page.first, encoder.width);
        if (rows != null) {
          rows.meet(values);
        }
        encoder.encode(values, page, start - page.first, rows, to);
        start = end;
      }
    }
  }
}
