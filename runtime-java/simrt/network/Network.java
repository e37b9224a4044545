package simrt.network;

import java.util.ArrayList;
import java.util.List;
import simrt.base.Fault;
import simrt.model.Context;
import simrt.sets.Holder;
import simrt.sets.Living;
import simrt.sets.Members;
import simrt.sets.Society;
import simrt.sets.SortedSets;

/**
 * This is an undirected network, as generated code sees it. An object is passed as its type's
 * number and a reference that is not none. One that dies leaves its neighbours' sets at once, but
 * keeps its own until it is removed.
 */
public final class Network implements Holder {
  public final String name;

  final Society society;

  private final SortedSets sets = new SortedSets();

  /** For each type, its links to each type that it has ever been linked to. */
  private final List<List<Links>> links = new ArrayList<>();

  private Network(String name, boolean watched, Society society) {
    this.name = name;
    this.society = society;
    society.add(this, watched);
    for (int type = 0; type < society.typeCount(); type++) {
      links.add(new ArrayList<>());
    }
  }

  public static Network make(String name, boolean watched, Context context) {
    return new Network(name, watched, context.society());
  }

  /** Gives null if the two types have never been linked. */
  private Links find(int from, int to) {
    List<Links> candidates = links.get(from);
    for (int i = 0; i < candidates.size(); i++) {
      if (candidates.get(i).to.number == to) {
        return candidates.get(i);
      }
    }
    return null;
  }

  Links open(int from, int to) {
    Links found = find(from, to);
    if (found == null) {
      if (links.get(from).isEmpty()) {
        society.type(from).follow(this);
      }
      found = new Links(society.type(from), society.type(to), sets);
      links.get(from).add(found);
    }
    return found;
  }

  private int setOf(int type, int object, int otherType) {
    Links found = find(type, otherType);
    return found == null ? SortedSets.EMPTY : found.of(object);
  }

  private boolean areAlive(int type, int object, int otherType, int other) {
    return society.type(type).isAlive(object) && society.type(otherType).isAlive(other);
  }

  public void link(int type, int object, int otherType, int other, String site) {
    if (type == otherType && object == other) {
      throw new Fault(site, selfLink(society.type(type), object));
    }
    if (areAlive(type, object, otherType, other)) {
      open(type, otherType).add(object, other);
      open(otherType, type).add(other, object);
    }
  }

  String selfLink(Living type, int object) {
    return type.describe(object) + " cannot be linked to itself in '" + name + "'";
  }

  public void unlink(int type, int object, int otherType, int other) {
    if (find(type, otherType) != null) {
      find(type, otherType).remove(object, other);
      find(otherType, type).remove(other, object);
    }
  }

  public boolean linked(int type, int object, int otherType, int other) {
    return areAlive(type, object, otherType, other)
        && sets.contains(setOf(type, object, otherType), other);
  }

  public int degree(int type, int object) {
    boolean alive = society.type(type).isAlive(object);
    List<Links> all = links.get(type);
    int degree = 0;
    for (int i = 0; i < all.size(); i++) {
      int set = all.get(i).of(object);
      degree += sets.size(set);
      for (int n = 0; !alive && n < sets.size(set); n++) {
        degree -= all.get(i).to.isAlive(sets.nth(set, n)) ? 0 : 1;
      }
    }
    return degree;
  }

  /** Gives what is wanted of an object's neighbours of one type, as {@link Members} describes. */
  public int near(int centreType, int centre, int type, int want, Context context) {
    int set = setOf(centreType, centre, type);
    Members members = context.members;
    if (society.type(centreType).isAlive(centre)) {
      return sets.answer(set, Living.NONE, want, members, context);
    }
    int start = members.top();
    for (int n = 0; n < sets.size(set); n++) {
      if (society.type(type).isAlive(sets.nth(set, n))) {
        members.push(sets.nth(set, n));
      }
    }
    return members.answer(start, want, context);
  }

  /** Tells whether any object of the type has been linked, or a generator has been given it. */
  public boolean hasLinked(int type) {
    return !links.get(type).isEmpty();
  }

  /** Gives a living object's neighbours of one type in a new array. */
  public int[] neighbours(int type, int object, int otherType) {
    int set = setOf(type, object, otherType);
    int[] all = new int[sets.size(set)];
    for (int n = 0; n < all.length; n++) {
      all[n] = sets.nth(set, n);
    }
    return all;
  }

  @Override
  public void died(Living type, int object) {
    List<Links> all = links.get(type.number);
    for (int i = 0; i < all.size(); i++) {
      Links back = find(all.get(i).to.number, type.number);
      int set = all.get(i).of(object);
      for (int n = 0; n < sets.size(set); n++) {
        back.remove(sets.nth(set, n), object);
      }
    }
  }

  @Override
  public void renumber() {
    for (List<Links> ofOneType : links) {
      for (Links each : ofOneType) {
        if (each.from.hasDead() || each.to.hasDead()) {
          each.renumber();
        }
      }
    }
  }
}
