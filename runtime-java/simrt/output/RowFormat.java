package simrt.output;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import simrt.base.ByteBuilder;
import simrt.model.ModelObject;
import simrt.model.WatchedValues;
import simrt.schema.Column;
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
  /** Turns a values with the given columns into output. */
  abstract static class Encoder {
    Column[] columns;

    /** No object takes more. */
    long maxRowBytes;

    /** Called on one thread, before that iteration's sheets. */
    abstract void stamp(int iteration);

    /** The values's rows are {@code objects} from {@code first} on; null for shared variables. */
    abstract int encode(WatchedValues values, ModelObject[] objects, int first, byte[] to, int at);
  }

  /** Large enough that handing a piece over costs little, and small enough for the cache. */
  private static final int PIECE_BYTES = 1 << 18;

  private final Map<WatchedLayout, Encoder> encoders = new IdentityHashMap<>();
  private final Pieces pieces = new Pieces();

  RowFormat(World world, ThreadPool pool, OutputBuffer output) {
    super(world, pool, output);
  }

  /** {@code type} is null for the shared variables. */
  abstract Encoder encoderFor(Column[] columns, String type);

  final void forgetEncoders() {
    encoders.clear();
  }

  @Override
  final void writeRows(int iteration) {
    boolean changed = false;
    for (int i = 0; i < world.types.size(); i++) {
      changed |= prepare(world.types.get(i).layout, world.types.get(i).name, iteration);
    }
    prepare(world.schema.shared, null, iteration);
    if (changed || pieces.version != world.roster.version()) {
      pieces.divide();
    }
    pool.run(pieces, pieces.starts.size() - 1);

    Encoder shared = encoders.get(world.schema.shared);
    if (shared.columns.length > 0) {
      ByteBuilder out = output.buffer();
      pool.caller.values.fill(world.model, shared.columns.length);
      out.size =
          shared.encode(pool.caller.values, null, 0, out.reserve(shared.maxRowBytes), out.size);
    }
  }

  /** Tells whether the layout needed a new encoder. */
  private boolean prepare(WatchedLayout layout, String type, int iteration) {
    Encoder encoder = encoders.get(layout);
    boolean stale = encoder == null || encoder.columns != layout.columns();
    if (stale) {
      encoder = encoderFor(layout.columns(), type);
      encoder.columns = layout.columns();
      encoders.put(layout, encoder);
    }
    encoder.stamp(iteration);
    return stale;
  }

  /** The roster, cut into slices of at most a block, and those gathered into tasks. */
  private final class Pieces extends ThreadPool.OrderedJob {
    int version = -1;

    /** Each task's first slice, and then their number. */
    final List<Integer> starts = new ArrayList<>();
    private final List<ObjectRange> slices = new ArrayList<>();
    private final ByteBuilder[] buffers = new ByteBuilder[pool.slots];

    void divide() {
      version = world.roster.version();
      starts.clear();
      slices.clear();
      long limit = world.options.eager ? 1 : PIECE_BYTES;
      long bytes = limit;
      for (ObjectRange run : world.roster.parts()) {
        Encoder encoder = encoders.get(run.type.layout);
        if (encoder.maxRowBytes == 0) {
          continue;
        }
        int rows = (int) Math.max(1, Math.min(Population.BLOCK, PIECE_BYTES / encoder.maxRowBytes));
        for (int from = run.from; from < run.to;) {
          if (bytes >= limit) {
            starts.add(slices.size());
            bytes = 0;
          }
          int count = Math.min(rows, run.to - from);
          slices.add(new ObjectRange(run.type, from, from + count));
          bytes += count * encoder.maxRowBytes;
          from += count;
        }
      }
      starts.add(slices.size());
    }

    @Override
    protected void work(int task, ThreadState thread) {
      if (buffers[task % buffers.length] == null) {
        buffers[task % buffers.length] = new ByteBuilder();
      }
      ByteBuilder out = buffers[task % buffers.length];
      out.size = 0;
      for (int i = starts.get(task); i < starts.get(task + 1); i++) {
        ObjectRange slice = slices.get(i);
        Encoder encoder = encoders.get(slice.type.layout);
        ModelObject[] objects = slice.type.objects;
        thread.values.fill(objects, slice.from, slice.to, encoder.columns.length);
        byte[] data = out.reserve(thread.values.rows * encoder.maxRowBytes);
        out.size = encoder.encode(thread.values, objects, slice.from, data, out.size);
      }
    }

    @Override
    protected void finish(int task) {
      output.add(buffers[task % buffers.length]);
    }
  }
}
