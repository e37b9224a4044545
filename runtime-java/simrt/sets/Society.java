package simrt.sets;

import java.util.ArrayList;
import java.util.List;

/**
 * Brings together, for one run, the met types and all in the runtime that holds references to their
 * objects. A type is met if anything in the program can refer to its objects.
 */
public final class Society {
  /** The spaces and networks that are watched, in order of definition. */
  public final List<Holder> watched = new ArrayList<>();

  /** This has an element for each type of the program, which is null unless that is met. */
  private final Living[] types;
  private final List<Holder> holders = new ArrayList<>();
  private final List<KeyIndex> indexes = new ArrayList<>();

  public Society(int typeCount) {
    types = new Living[typeCount];
  }

  public Living addType(int number, String name) {
    types[number] = new Living(number, name);
    return types[number];
  }

  public int typeCount() {
    return types.length;
  }

  public Living type(int number) {
    return types[number];
  }

  /** Gives the holder a number of its own. */
  public int add(Holder holder, boolean isWatched) {
    holders.add(holder);
    if (isWatched) {
      watched.add(holder);
    }
    return holders.size();
  }

  /** Indexes the reader's next field. {@code referred} is -1 unless that is a reference. */
  public void addIndex(KeyIndex.Reader reader, int type, int referred) {
    KeyIndex index =
        new KeyIndex(reader, indexes.size(), types[type], referred < 0 ? null : types[referred]);
    indexes.add(index);
    holders.add(index);
    types[type].follow(index);
  }

  public KeyIndex index(int field) {
    return indexes.get(field);
  }

  /**
   * Renumbers the runtime's own references, or gives false if nobody has died. The caller goes on
   * to the model's, and to move the rows, before it calls {@link #endRemoval}.
   */
  public boolean beginRemoval() {
    boolean any = false;
    for (Living type : types) {
      if (type != null && type.hasDead()) {
        type.beginRemoval();
        any = true;
      }
    }
    for (int i = 0; any && i < holders.size(); i++) {
      holders.get(i).renumber();
    }
    return any;
  }

  public void endRemoval() {
    for (Living type : types) {
      if (type != null && type.hasDead()) {
        type.endRemoval();
      }
    }
  }
}
