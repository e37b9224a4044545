package simrt.schema;

import java.util.ArrayList;
import java.util.List;

/** Describes one type of the program, as a part of its {@link Schema}. */
public final class TypeInfo {
  // The schedules of docs/translation.md, from the slowest to the fastest.
  public static final int ORDERED = 0;
  public static final int PARALLEL = 1;
  public static final int INDEPENDENT = 2;

  // The ways in which objects take their turns.
  public static final int IN_ORDER = 0;
  public static final int SHUFFLED = 1;
  public static final int SIMULTANEOUS = 2;

  public final String name;
  public final int schedule;

  /** Whether the objects of a top-level {@code create} may be made later, and on any thread. */
  public final boolean deferrable;

  /** Whether references can lead to its objects. Only then can its turns be other than in order. */
  public boolean met;
  public int turns = IN_ORDER;

  public final WatchedLayout layout = new WatchedLayout();

  /** This is empty unless the program is traceable. */
  public final List<FieldInfo> fields = new ArrayList<>();

  TypeInfo(String name, int schedule, boolean deferrable) {
    this.name = name;
    this.schedule = schedule;
    this.deferrable = deferrable;
  }
}
