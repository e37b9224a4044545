package simrt.state;

import java.util.ArrayList;
import java.util.List;
import simrt.schema.TypeInfo;

/**
 * Keeps the order in which all objects are reported. It is a list of parts, each of which is a
 * range of one type's objects. An object's place in the whole order is its position. Turns go in
 * the same order, except that a shuffled or simultaneous type takes all of its own at its first
 * part.
 */
public final class Roster {
  private List<ObjectRange> parts = new ArrayList<>();
  private long size;
  private long turns;
  private int version;

  public List<ObjectRange> parts() {
    return parts;
  }

  public long size() {
    return size;
  }

  /** Gives a number that changes whenever the parts do. */
  public int version() {
    return version;
  }

  /** Puts the last {@code count} objects of a type after everything. */
  public void append(Population type, int count) {
    append(type, type.size - count, type.size);
  }

  /** Puts the last object of a type after the others of that type. Call {@link #tidy} after. */
  public void insertNewborn(Population type) {
    type.hasNewborn = true;
    if (type.parts.isEmpty()) {
      append(type, 1);
    } else {
      type.parts.get(type.parts.size() - 1).to++;
    }
  }

  /** Drops empty parts, joins neighbours of one type, and numbers the positions afresh. */
  public void tidy() {
    List<ObjectRange> old = parts;
    parts = new ArrayList<>();
    size = 0;
    turns = 0;
    version++;
    for (ObjectRange part : old) {
      part.type.parts.clear();
      part.type.partLengths.clear();
    }
    for (ObjectRange part : old) {
      append(part.type, part.from, part.to);
    }
  }

  private void append(Population type, int from, int to) {
    if (from == to) {
      return;
    }
    if (parts.isEmpty() || parts.get(parts.size() - 1).type != type) {
      ObjectRange part = new ObjectRange(type, from, to);
      part.position = size;
      part.turn = turns;
      turns += type.turns != TypeInfo.IN_ORDER && type.parts.isEmpty() ? Integer.MAX_VALUE : 0;
      parts.add(part);
      type.parts.add(part);
      type.partLengths.add(0);
    }
    parts.get(parts.size() - 1).to = to;
    type.partLengths.extendLast(to - from);
    size += to - from;
    turns += to - from;
    version++;
  }
}
