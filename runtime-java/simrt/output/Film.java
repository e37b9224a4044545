package simrt.output;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import simrt.base.Abort;
import simrt.base.ByteBuilder;
import simrt.network.Network;
import simrt.schema.WatchedVariable;
import simrt.sets.Holder;
import simrt.space.Grid;
import simrt.space.Space;
import simrt.state.Population;
import simrt.state.World;

/**
 * Records the watched spaces and networks for a report, in the file that docs/runtime.md describes.
 * A run's length is not known until it stops, so whenever there are too many frames, every other
 * one is dropped and they are taken half as often.
 */
public final class Film {
  /** The property that names the file. */
  public static final String PROPERTY = "simrt.film";

  private static final int MOST_FRAMES = 100;

  private final World world;
  private final String file;

  /** Each has a line for every watched space and network. */
  private final List<ByteBuilder> frames = new ArrayList<>();
  private long reports;
  private long stride = 1;

  public Film(World world, String file) {
    this.world = world;
    this.file = file;
  }

  /** Must be called in each iteration that is reported. */
  public void shoot(int iteration, boolean last) {
    if (reports++ % stride != 0 && !last) {
      return;
    }
    ByteBuilder lines = new ByteBuilder();
    for (int i = 0; i < world.society.watched.size(); i++) {
      lines.add("{\"iteration\":").add(iteration).add(",\"space\":").add(i);
      new FilmFrame(world, world.society.watched.get(i)).write(lines);
      lines.add("}\n");
    }
    frames.add(lines);
    if (frames.size() > MOST_FRAMES && !last) {
      for (int i = frames.size() - 2; i > 0; i -= 2) {
        frames.remove(i);
      }
      stride *= 2;
    }
  }

  public void write() {
    try (OutputFile output = new OutputFile(file)) {
      frames.add(0, header());
      for (ByteBuilder lines : frames) {
        output.stream().write(lines.data, 0, lines.size);
      }
      output.complete();
    } catch (IOException e) {
      throw new Abort(Abort.MACHINE, "cannot write '" + file + "': " + e.getMessage());
    }
  }

  /** Names are identifiers, and need no escapes. */
  private ByteBuilder header() {
    ByteBuilder out = new ByteBuilder().add("{\"spaces\":[");
    for (Holder each : world.society.watched) {
      separate(out).add("{\"name\":\"");
      if (each instanceof Space) {
        Space space = (Space) each;
        out.add(space.name).add("\",\"kind\":\"").add(space instanceof Grid ? "grid" : "plane");
        out.add("\",\"width\":").add(space.width).add(",\"height\":").add(space.height);
        out.add(",\"torus\":").add(Boolean.toString(space.torus)).add('}');
      } else {
        out.add(((Network) each).name).add("\",\"kind\":\"network\"}");
      }
    }
    out.add("],\"types\":[");
    for (Population type : world.types) {
      if (type.living != null) {
        separate(out).add("{\"name\":\"").add(type.name).add("\",\"variables\":[");
        for (WatchedVariable variable : type.layout.variables) {
          describe(variable, out);
        }
        out.add("]}");
      }
    }
    return out.add("]}\n");
  }

  private static void describe(WatchedVariable variable, ByteBuilder out) {
    if (variable.isArray()) {
      return;
    }
    separate(out).add("{\"name\":\"").add(variable.name).add('"');
    List<String> labels =
        variable.kind.isBool() ? List.of("false", "true") : variable.kind.enumerands;
    if (labels != null) {
      out.add(",\"labels\":[\"").add(String.join("\",\"", labels)).add("\"]");
    }
    out.add('}');
  }

  /** Adds a comma unless a list has just begun. */
  static ByteBuilder separate(ByteBuilder out) {
    return out.data[out.size - 1] == '[' ? out : out.add(',');
  }
}
