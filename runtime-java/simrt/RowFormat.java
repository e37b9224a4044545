package simrt;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** A format that shows every object. All threads encode, and the pieces are written in order. */
abstract class RowFormat extends Format {
  /** Turns a sheet with the given columns into output. */
  abstract static class Encoder {
    Column[] columns;

    /** No object takes more. */
    long maxRowBytes;

    /** Called on one thread, before that iteration's sheets. */
    abstract void stamp(int iteration);

    /** The sheet's rows are {@code objects} from {@code first} on; null for shared variables. */
    abstract int encode(Sheet sheet, Type[] objects, int first, byte[] to, int at);
  }

  /** Large enough that handing a piece over costs little, and small enough for the cache. */
  private static final int PIECE_BYTES = 1 << 18;

  private final Map<Layout, Encoder> encoders = new IdentityHashMap<>();
  private final Pieces pieces = new Pieces();

  RowFormat(World world, Crew crew, Sink sink) {
    super(world, crew, sink);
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
    if (changed || pieces.version != world.roster.version) {
      pieces.divide();
    }
    crew.run(pieces, pieces.starts.size() - 1);

    Encoder shared = encoders.get(world.schema.shared);
    if (shared.columns.length > 0) {
      Bytes out = sink.buffer();
      crew.desk.sheet.fill(world.model, shared.columns.length);
      out.size = shared.encode(crew.desk.sheet, null, 0, out.reserve(shared.maxRowBytes), out.size);
    }
  }

  /** Tells whether the layout needed a new encoder. */
  private boolean prepare(Layout layout, String type, int iteration) {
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
  private final class Pieces extends Crew.OrderedJob {
    int version = -1;

    /** Each task's first slice, and then their number. */
    final List<Integer> starts = new ArrayList<>();
    private final List<Roster.Run> slices = new ArrayList<>();
    private final Bytes[] buffers = new Bytes[crew.slots];

    void divide() {
      version = world.roster.version;
      starts.clear();
      slices.clear();
      long limit = world.options.eager ? 1 : PIECE_BYTES;
      long bytes = limit;
      for (Roster.Run run : world.roster.runs) {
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
          slices.add(new Roster.Run(run.type, from, from + count));
          bytes += count * encoder.maxRowBytes;
          from += count;
        }
      }
      starts.add(slices.size());
    }

    @Override
    void work(int task, Desk desk) {
      if (buffers[task % buffers.length] == null) {
        buffers[task % buffers.length] = new Bytes();
      }
      Bytes out = buffers[task % buffers.length];
      out.size = 0;
      for (int i = starts.get(task); i < starts.get(task + 1); i++) {
        Roster.Run slice = slices.get(i);
        Encoder encoder = encoders.get(slice.type.layout);
        Type[] objects = slice.type.objects;
        desk.sheet.fill(objects, slice.from, slice.to, encoder.columns.length);
        byte[] data = out.reserve(desk.sheet.rows * encoder.maxRowBytes);
        out.size = encoder.encode(desk.sheet, objects, slice.from, data, out.size);
      }
    }

    @Override
    void finish(int task) {
      sink.add(buffers[task % buffers.length]);
    }
  }
}
