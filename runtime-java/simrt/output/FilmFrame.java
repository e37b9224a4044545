package simrt.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import simrt.base.ByteBuilder;
import simrt.base.Decimal;
import simrt.model.WatchedValues;
import simrt.network.Network;
import simrt.random.RandomStream;
import simrt.schema.ValueKind;
import simrt.schema.WatchedVariable;
import simrt.sets.Holder;
import simrt.sets.Living;
import simrt.space.Layer;
import simrt.space.Space;
import simrt.state.Population;
import simrt.state.World;

/** Chooses the objects that the {@link Film} shows of one space or network, and writes them. */
final strictfp class FilmFrame {
  private static final int MOST_IN_A_SPACE = 10_000;
  private static final int MOST_NODES = 1_000;
  private static final int MOST_LINKS = 5_000;

  private final List<Population> types = new ArrayList<>();

  // One of these is null.
  private final Space space;
  private final Network network;

  /** A key has a type's number in its high half and a reference in the low; a value is a rank. */
  private final TreeMap<Long, Integer> shown = new TreeMap<>();
  private long total;

  FilmFrame(World world, Holder subject) {
    space = subject instanceof Space ? (Space) subject : null;
    network = space == null ? (Network) subject : null;
    for (Population type : world.types) {
      if (type.living != null) {
        types.add(type);
      }
    }
    for (Population type : types) {
      for (int object = 1; object <= type.size; object++) {
        total += isIn(type, object) ? 1 : 0;
      }
    }
    for (Population type : types) {
      for (int object = 1; object <= type.size; object++) {
        if (isIn(type, object)) {
          consider(type, object);
        }
      }
    }
    int rank = 0;
    for (Map.Entry<Long, Integer> each : shown.entrySet()) {
      each.setValue(rank++);
    }
  }

  private static long keyOf(int type, int object) {
    return (long) type << Integer.SIZE | object;
  }

  private static int typeOf(long key) {
    return (int) (key >> Integer.SIZE);
  }

  /** A network has all the living of any type that it has linked. */
  private boolean isIn(Population type, int object) {
    return space != null ? space.holds(type.number, object)
        : network.hasLinked(type.number) && type.living.isAlive(object);
  }

  /**
   * A space is thinned by a hash of the id, so that frames agree. A sample of that kind would leave
   * a network without links, so there the neighbours of those that are shown come first.
   */
  private void consider(Population type, int object) {
    if (space != null) {
      long hash = RandomStream.mix(keyOf(type.number, type.living.idOf(object))) >>> 11;
      if (hash * 0x1p-53 * total < MOST_IN_A_SPACE && shown.size() < MOST_IN_A_SPACE) {
        shown.put(keyOf(type.number, object), 0);
      }
    } else if (shown.size() < MOST_NODES && shown.put(keyOf(type.number, object), 0) == null) {
      List<Long> queue = new ArrayList<>(List.of(keyOf(type.number, object)));
      for (int i = 0; i < queue.size() && shown.size() < MOST_NODES; i++) {
        for (long neighbour : neighboursOf(queue.get(i))) {
          if (shown.size() < MOST_NODES && shown.put(neighbour, 0) == null) {
            queue.add(neighbour);
          }
        }
      }
    }
  }

  private List<Long> neighboursOf(long key) {
    List<Long> all = new ArrayList<>();
    for (Population type : types) {
      for (int neighbour : network.neighbours(typeOf(key), (int) key, type.number)) {
        all.add(keyOf(type.number, neighbour));
      }
    }
    return all;
  }

  void write(ByteBuilder out) {
    out.add(",\"total\":").add(Long.toString(total)).add(",\"groups\":[");
    for (int i = 0; i < types.size(); i++) {
      Population type = types.get(i);
      List<Integer> objects = new ArrayList<>();
      for (long key : shown.subMap(keyOf(type.number, 0), keyOf(type.number + 1, 0)).keySet()) {
        objects.add((int) key);
      }
      if (!objects.isEmpty()) {
        Film.separate(out).add("{\"type\":").add(i);
        writePlaces(type.living, objects, out);
        writeValues(type, objects, out);
        out.add('}');
      }
    }
    out.add(']');
    if (network != null) {
      writeLinks(out);
    }
  }

  private void writePlaces(Living type, List<Integer> objects, ByteBuilder out) {
    out.add(",\"ids\":[");
    for (int object : objects) {
      Film.separate(out).add(type.idOf(object));
    }
    for (int axis = 0; space != null && axis < 2; axis++) {
      Layer layer = space.layer(type.number);
      out.add(axis == 0 ? "],\"x\":[" : "],\"y\":[");
      for (int object : objects) {
        writeNumber(axis == 0 ? layer.x(object) : layer.y(object), out);
      }
    }
    out.add(']');
  }

  private void writeValues(Population type, List<Integer> objects, ByteBuilder out) {
    List<WatchedVariable> variables = type.layout.variables;
    ByteBuilder[] lists = new ByteBuilder[variables.size()];
    WatchedValues values = new WatchedValues(new int[0]);
    for (int object : objects) {
      values.fill(type.pageOf(0), object - 1, object, type.layout.width());
      for (int i = 0, column = 0; i < lists.length; column += variables.get(i++).size()) {
        if (!variables.get(i).isArray()) {
          lists[i] = lists[i] == null ? new ByteBuilder().add('[') : lists[i];
          writeNumber(numberIn(values, column, variables.get(i).kind), lists[i]);
        }
      }
    }
    out.add(",\"values\":[");
    for (ByteBuilder list : lists) {
      if (list != null) {
        Film.separate(out).add(list.data, 0, list.size).add(']');
      }
    }
    out.add(']');
  }

  private static double numberIn(WatchedValues values, int column, ValueKind kind) {
    if (kind.isWide()) {
      return kind.isLong() ? values.wideCells[column] : values.doublesOf(column)[0];
    }
    return kind.isFloat() ? values.floatsOf(column)[0]
        : (double) values.cells[column] - (kind.enumerands != null ? 1 : 0);
  }

  /** A picture needs no more than a float's precision. */
  private static void writeNumber(double number, ByteBuilder out) {
    Film.separate(out);
    if (number == (int) number) {
      out.add((int) number);
    } else if (Float.isFinite((float) number)) {
      out.add(Decimal.toString((float) number));
    } else {
      out.add(Double.isFinite(number) ? Decimal.toString(number) : "null");
    }
  }

  private void writeLinks(ByteBuilder out) {
    out.add(",\"links\":[");
    int links = 0;
    for (Map.Entry<Long, Integer> node : shown.entrySet()) {
      for (long neighbour : neighboursOf(node.getKey())) {
        if (neighbour > node.getKey() && shown.containsKey(neighbour) && links++ < MOST_LINKS) {
          Film.separate(out).add(node.getValue()).add(',').add(shown.get(neighbour));
        }
      }
    }
    out.add(']');
  }
}
