package simrt.network;

import java.io.DataInputStream;
import java.io.IOException;
import simrt.base.Capacity;
import simrt.base.Fault;
import simrt.model.Context;
import simrt.model.DataFiles;
import simrt.model.Model;
import simrt.sets.KeyIndex;
import simrt.sets.Living;
import simrt.sets.Members;

/**
 * Adds the links of a data file to a {@link Network}. simc has checked the file, and written its
 * rows beside the classes in the format of a population's, with two values in each.
 */
public final strictfp class LinkFile {
  private final Network network;
  private final Living type;
  private final Context context;

  /** This is null if the values are ids. */
  private final KeyIndex index;
  private final String field;

  private LinkFile(Network network, int type, int number, String name, Context context) {
    this.network = network;
    this.type = network.society.type(type);
    this.context = context;
    index = number < 0 ? null : network.society.index(number);
    field = name;
  }

  /**
   * Reads that file. The name is that of the key's field, or "id", and the number is that of its
   * index, or -1. The source is the name of the file that the modeller wrote.
   */
  public static void load(Network network, int type, int number, String name, Model model,
      String file, String source, Context context, String site) {
    new LinkFile(network, type, number, name, context).read(model, file, source, site);
  }

  private void read(Model model, String file, String source, String site) {
    int[] ends;
    try (DataInputStream in = DataFiles.open(model, file)) {
      ends = new int[Capacity.exactly(2L * in.readInt())];
      boolean wide = in.readInt() > 2;
      in.readInt();
      forgetKeys();
      if (wide) {
        for (int i = 0; i < ends.length; i++) {
          ends[i] = find(in.readLong(), i / 2, source, site);
        }
      } else {
        DataFiles.read(in, ends, 0);
        for (int i = 0; i < ends.length; i++) {
          ends[i] = find(ends[i], i / 2, source, site);
        }
      }
      forgetKeys();
    } catch (IOException e) {
      throw DataFiles.damaged(file);
    }
    for (int i = 0; i < ends.length; i += 2) {
      if (ends[i] == ends[i + 1]) {
        throw new Fault(site, rowOf(i / 2, source) + ": " + network.selfLink(type, ends[i]));
      }
    }
    network.open(type.number, type.number).addAll(ends, ends.length);
  }

  /** Unlike the key of a set, this field may change at any other time. */
  private void forgetKeys() {
    if (index != null) {
      index.forget();
    }
  }

  private int find(long value, int row, String source, String site) {
    int object = index == null ? type.withId(value) : ask(value, Members.FIRST);
    if (object == Living.NONE) {
      throw new Fault(site, rowOf(row, source) + " names nobody: no " + type.name + " has the "
          + field + " " + value);
    }
    if (index != null && ask(value, Members.COUNT) > 1) {
      throw new Fault(site, rowOf(row, source) + " is ambiguous: " + ask(value, Members.COUNT)
          + " objects of type " + type.name + " have the " + field + " " + value);
    }
    return object;
  }

  private int ask(long value, int want) {
    return index.answer(value, want, context.members, context);
  }

  private static String rowOf(int row, String source) {
    return "row " + (row + 1) + " of '" + source + "'";
  }
}
