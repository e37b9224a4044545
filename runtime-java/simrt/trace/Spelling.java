package simrt.trace;

import java.util.List;
import java.util.StringJoiner;
import simrt.base.Decimal;
import simrt.schema.ValueKind;
import simrt.sets.Living;
import simrt.space.Grid;
import simrt.space.Plane;
import simrt.space.Space;
import simrt.state.World;

/** Puts values into the words of a trace. Those that results can show are written as there. */
final class Spelling {
  private final World world;

  Spelling(World world) {
    this.world = world;
  }

  /** Takes the wrapper of whatever the JVM holds the value in. */
  String value(Object value, ValueKind kind) {
    if (kind.isFloat()) {
      return Decimal.toString((float) value);
    } else if (kind.isDouble()) {
      return Decimal.toString((double) value);
    } else if (kind.isReference()) {
      return reference(kind.referredType(), (int) value);
    } else if (kind.enumerands != null) {
      // A field is 0 until it is defined, and then starts as the first enumerand.
      return kind.enumerands.get(Math.max((int) value, 1) - 1);
    } else if (kind.isBool() && value instanceof Integer) {
      return String.valueOf((int) value != 0);
    }
    return value.toString();
  }

  String reference(int type, int reference) {
    return reference == Living.NONE ? "none"
        : object(type, world.types.get(type).living.idOf(reference));
  }

  String object(int type, int id) {
    return world.types.get(type).name + ":" + id;
  }

  /** Gives the nth index of a kind, counting from 0, as in {@code [3]} or {@code [Sick]}. */
  static String index(int n, ValueKind kind) {
    return "[" + (kind.enumerands == null ? String.valueOf(n) : kind.enumerands.get(n)) + "]";
  }

  /** Gives {@code {1, 2}}, or if the indexes are an enum's, {@code {Well: 1, Sick: 2}}. */
  static String list(List<String> items, ValueKind indexKind) {
    StringJoiner list = new StringJoiner(", ", "{", "}");
    for (int n = 0; n < items.size(); n++) {
      String label = indexKind.enumerands == null ? "" : indexKind.enumerands.get(n) + ": ";
      list.add(label + items.get(n));
    }
    return list.toString();
  }

  /** The space must hold the object. */
  static String place(Space space, int type, int reference, String site) {
    if (space instanceof Grid) {
      Grid grid = (Grid) space;
      return "(" + grid.x(type, reference, site) + ", " + grid.y(type, reference, site) + ")";
    }
    Plane plane = (Plane) space;
    return "(" + Decimal.toString(plane.x(type, reference, site)) + ", "
        + Decimal.toString(plane.y(type, reference, site)) + ")";
  }
}
