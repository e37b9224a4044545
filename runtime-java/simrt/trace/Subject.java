package simrt.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import simrt.model.Individual;
import simrt.model.ModelObject;
import simrt.network.Network;
import simrt.sets.Living;
import simrt.space.Space;

/**
 * Stands for one object that is traced. It remembers what has been told of the object's places,
 * links and life, and when a probe says that those may have changed, it tells the difference.
 */
final class Subject {
  private static final String NOWHERE = "nowhere";

  final Tracer tracer;
  final int type;
  final int id;

  // These are null while the arguments of its constructor are evaluated.
  ModelObject object;
  Fields fields;

  /** This is null unless its type is met. Only then can it have places and links. */
  private final Living living;
  private final Map<Space, String> places = new HashMap<>();
  private final Map<Network, Set<String>> neighbours = new LinkedHashMap<>();
  private boolean dead;

  Subject(Tracer tracer, int type, int id) {
    this.tracer = tracer;
    this.type = type;
    this.id = id;
    living = tracer.world.types.get(type).living;
  }

  void embody(ModelObject allocated) {
    object = allocated;
    fields = new Fields(this);
  }

  void tell(String site, String event) {
    tracer.write(this, site, event);
  }

  boolean isDead() {
    return dead;
  }

  void die(String site) {
    if (!dead) {
      dead = true;
      tell(site, "dies");
    }
  }

  /** Some object has died, which may be this one or one that was linked to it. */
  void compareAfterDeath(String site) {
    if (canMeet() && !living.isAlive(reference())) {
      die(site);
    }
    for (Network network : neighbours.keySet()) {
      compareLinks(network, false, site);
    }
  }

  void comparePlace(Space space, String site) {
    if (!canMeet()) {
      return;
    }
    String was = places.getOrDefault(space, NOWHERE);
    String now =
        space.holds(type, reference()) ? Spelling.place(space, type, reference(), site) : NOWHERE;
    if (!now.equals(was)) {
      places.put(space, now);
      tell(site, "moves in " + space.name + ": " + was + " -> " + now);
    }
  }

  /** Only a generator can change an object's links without changing their number. */
  void compareLinks(Network network, boolean generated, String site) {
    Set<String> were = neighbours.getOrDefault(network, Set.of());
    if (!canMeet() || !generated && network.degree(type, reference()) == were.size()) {
      return;
    }
    Set<String> now = neighboursIn(network);
    neighbours.put(network, now);
    for (String lost : without(were, now)) {
      tell(site, "is unlinked in " + network.name + " from " + lost);
    }
    for (String gained : without(now, were)) {
      tell(site, "is linked in " + network.name + " to " + gained);
    }
  }

  private Set<String> neighboursIn(Network network) {
    Set<String> names = new LinkedHashSet<>();
    for (int otherType = 0; otherType < tracer.world.types.size(); otherType++) {
      for (int other : network.neighbours(type, reference(), otherType)) {
        names.add(tracer.spelling.reference(otherType, other));
      }
    }
    return names;
  }

  private static List<String> without(Set<String> all, Set<String> others) {
    List<String> rest = new ArrayList<>(all);
    rest.removeAll(others);
    return rest;
  }

  private boolean canMeet() {
    return living != null && !dead;
  }

  private int reference() {
    return ((Individual) object).reference();
  }
}
