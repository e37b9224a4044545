package simrt.trace;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import simrt.base.Fault;
import simrt.model.ModelObject;
import simrt.schema.TypeInfo;
import simrt.state.Births;
import simrt.state.Observer;
import simrt.state.RunOptions;
import simrt.state.World;

/**
 * Carries out {@code --trace}, as docs/trace.md describes. From the {@link Probes} and the engine
 * it knows whose code is running and when, and it writes the lines that its {@link Subject}s tell.
 * A traced run takes one object at a time, so a line can be written as soon as it is known.
 */
public final class Tracer implements Observer {
  /** Stands in place of a type's number while no object's code is running. */
  private static final int TOP_LEVEL = -1;

  final World world;
  final Spelling spelling;

  /** The subjects that have been constructed and not yet removed, in order of creation. */
  final List<Subject> present = new ArrayList<>();

  /** The arrays that hold parts of their fields. Any function may have been lent one. */
  final Map<Object, Cells> arrays = new IdentityHashMap<>();

  private final Selection selection;
  private final PrintStream err;

  /** For each type, the id of the last object whose construction has begun. */
  private final int[] lastIds;

  /** For each birth that has been asked for and not yet served, the id of who asked. */
  private final List<Integer> parentIds = new ArrayList<>();

  // These say whose code is running. The subject is null unless that object is traced.
  private int actorType = TOP_LEVEL;
  private int actorId;
  private Subject acting;

  private int iteration;
  private boolean reported;

  private Tracer(World world, Selection selection, PrintStream err) {
    this.world = world;
    this.selection = selection;
    this.err = err;
    spelling = new Spelling(world);
    lastIds = new int[world.types.size()];
  }

  /** Makes a run take one object at a time, and leave standard error to the trace. */
  public static void restrict(RunOptions options) {
    options.threads = 1;
    options.fastestSchedule = TypeInfo.ORDERED;
    options.progress = false;
  }

  /** Traces the run of a world that was made with restricted options, until {@link #finish}. */
  public static Tracer start(World world, Selection selection, PrintStream err) {
    Probes.tracer = new Tracer(world, selection, err);
    world.observer = Probes.tracer;
    return Probes.tracer;
  }

  public void finish() {
    Probes.tracer = null;
    for (String absence : selection.absences(lastIds)) {
      err.println("Scenario: note: " + absence);
    }
  }

  @Override
  public void creating(int type, int id, String site) {
    backAtTopLevel();
    create(type, id, site);
  }

  @Override
  public void backAtTopLevel() {
    act(TOP_LEVEL, 0);
  }

  @Override
  public void requested() {
    parentIds.add(actorId);
  }

  @Override
  public void serving(Births births, int birth, int id) {
    reported = iteration > 0;
    act(births.parentType(birth), parentIds.get(birth));
    if (acting != null) {
      acting.tell(births.site(birth), "creates " + spelling.object(births.type(birth), id));
    }
    create(births.type(birth), id, births.site(birth));
  }

  @Override
  public void served() {
    parentIds.clear();
    reported = iteration > 0;
    for (Subject subject : List.copyOf(present)) {
      if (subject.isDead()) {
        subject.fields.forget();
        present.remove(subject);
      } else {
        subject.fields.compareReferences();
      }
    }
  }

  private void create(int type, int id, String site) {
    Subject newborn = selection.has(type, id) ? new Subject(this, type, id) : null;
    if (newborn != null) {
      newborn.tell(site, "is created");
    }
    lastIds[type] = id;
    act(type, id, newborn);
  }

  void allocated(ModelObject object) {
    acting.embody(object);
    present.add(acting);
  }

  void turn(ModelObject object, int type, int now) {
    iteration = now;
    reported = false;
    act(type, object.id(), subjectOf(object));
  }

  /** From now on, what happens is that object's doing. */
  void act(int type, int id) {
    Subject found = null;
    for (int i = 0; i < present.size(); i++) {
      found = present.get(i).type == type && present.get(i).id == id ? present.get(i) : found;
    }
    act(type, id, found);
  }

  private void act(int type, int id, Subject subject) {
    actorType = type;
    actorId = id;
    acting = subject;
  }

  int actorType() {
    return actorType;
  }

  int actorId() {
    return actorId;
  }

  /** Gives null unless the object whose code is running is traced. */
  Subject acting() {
    return acting;
  }

  /** Gives null unless the object is traced. */
  Subject subjectOf(ModelObject object) {
    for (int i = 0; i < present.size(); i++) {
      if (present.get(i).object == object) {
        return present.get(i);
      }
    }
    return null;
  }

  void drew(Object value, int kind, String text, String site) {
    acting.tell(site, text + ": " + spelling.value(value, world.schema.kind(kind)));
  }

  /** Writes one line. The site is null for what the removal of the dead has done. */
  void write(Subject subject, String site, String event) {
    String cause = site == null ? " (by its removal)"
        : subject == acting ? ""
        : actorType == TOP_LEVEL ? " (by the top level)"
        : " (by " + spelling.object(actorType, actorId) + ")";
    err.println(spelling.object(subject.type, subject.id) + " (" + iteration
        + (reported ? "+)" : ")") + (site == null ? "" : " " + Fault.placeOf(site)) + ": " + event
        + cause);
  }
}
