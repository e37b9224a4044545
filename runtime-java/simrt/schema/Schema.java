package simrt.schema;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Describes a program to the runtime: its types, watched variables, settings and aggregates.
 * Generated code fills it in at the start of each run. A kind of value is given as one of the
 * constants here, or as an enum's number.
 */
public final class Schema {
  public static final int INT = -1;
  public static final int FLOAT = -2;
  public static final int BOOL = -3;
  /** The kind of index of a dimension that a variable does not have. */
  public static final int NONE = -4;
  public static final int LONG = -5;
  public static final int DOUBLE = -6;
  /** The kind of a reference to type 0. Those of the later types count down from it. */
  public static final int FIRST_REFERENCE = -7;
  /** Stands in place of a type's number for a global or a static. */
  public static final int SHARED = -1;

  /** Globals are reported as if a type of this name had them. */
  private static final String OWNER_OF_GLOBALS = "Scenario";

  public String source;
  public String prefix;
  public long stackBytes;
  public boolean constructionCanStop;
  public boolean strict;
  public boolean usesDoubles;
  public boolean traceable;

  /** Whether the program has a met type, a space or a network. */
  public boolean hasSociety;

  public final List<TypeInfo> types = new ArrayList<>();
  public final List<WatchedVariable> watched = new ArrayList<>();
  public final WatchedLayout shared = new WatchedLayout();
  public final Settings settings = new Settings();
  public final List<AggregateInfo> aggregates = new ArrayList<>();

  /** For each field that objects are looked up by, its type and the one that it refers to or -1. */
  public final List<int[]> keys = new ArrayList<>();
  private final List<List<String>> enums = new ArrayList<>();
  private final Map<String, WatchedVariable> ofScenario = new HashMap<>();
  private final Map<Integer, ValueKind> kinds = new HashMap<>();

  public Schema() {
  }

  /** Describes the whole program. The prefix is empty or ends in a slash. */
  public void program(String file, String packagePrefix, int stackKilobytes, boolean canStop) {
    source = file;
    prefix = packagePrefix;
    stackBytes = 1024L * stackKilobytes;
    constructionCanStop = canStop;
  }

  /** Says that the program was compiled with {@code --strict}. */
  public void strict() {
    strict = true;
  }

  /** Says that the program was compiled with {@code --traceable}. */
  public void traceable() {
    traceable = true;
  }

  public void usesDoubles() {
    usesDoubles = true;
  }

  /** Adds a value to an enum. All are described before the variables that use them. */
  public void enumerand(int enumeration, String name) {
    if (enumeration == enums.size()) {
      enums.add(new ArrayList<>());
    }
    enums.get(enumeration).add(name);
  }

  public void type(String name, int schedule, boolean deferrable) {
    types.add(new TypeInfo(name, schedule, deferrable));
  }

  public void hasSociety() {
    hasSociety = true;
  }

  /** Says that the type that was described last is met. */
  public void met(int turns) {
    types.get(types.size() - 1).met = true;
    types.get(types.size() - 1).turns = turns;
  }

  public void key(int type, int referred) {
    keys.add(new int[] {type, referred});
  }

  /** Describes a watched variable. The owner is the name of its type, or empty for a global. */
  public void watched(int type, String owner, String name, int kind, int rowKind, int columnKind) {
    WatchedLayout layout = type == SHARED ? shared : types.get(type).layout;
    boolean global = owner.isEmpty();
    WatchedVariable variable = new WatchedVariable(layout, global ? OWNER_OF_GLOBALS : owner, name,
        kind(kind), kind(rowKind), kind(columnKind));
    WatchedVariable namesake =
        variable.owner.equals(OWNER_OF_GLOBALS) ? ofScenario.put(name, variable) : null;
    if (namesake != null && global) {
      namesake.giveWayTo(variable);
    } else if (namesake != null) {
      variable.giveWayTo(namesake);
    }
    layout.add(variable);
    watched.add(variable);
  }

  /** Says what the first element of the watched row that was described last is called. */
  public void firstIndex(int index) {
    watched.get(watched.size() - 1).firstIndex = index;
  }

  /** Describes the next field of a type, in a traceable program. */
  public void field(int type, String name, String member, int kind, int rowKind, int columnKind) {
    types.get(type).fields
        .add(new FieldInfo(name, member, kind(kind), kind(rowKind), kind(columnKind)));
  }

  /** Describes a global that can be set. The text of its initialiser is for the help. */
  public void settable(String name, int kind, String initialiser) {
    settings.add(name, kind(kind), initialiser);
  }

  public void aggregate(int type, int kind, int source, boolean steady) {
    aggregates.add(new AggregateInfo(aggregates.size(), type, kind, source, steady));
  }

  /** Gives null for {@link #NONE}. */
  public ValueKind kind(int code) {
    if (code != NONE && !kinds.containsKey(code)) {
      kinds.put(code, new ValueKind(code, code >= 0 ? enums.get(code) : null));
    }
    return kinds.get(code);
  }
}
