package simrt;

import java.util.ArrayList;
import java.util.List;

/**
 * What the engine has to know about a program, filled in by its generated code. A kind of value is
 * one of the constants here, or an enum's number.
 */
public final class Schema {
  static final int INT = -1;
  static final int FLOAT = -2;
  static final int BOOL = -3;
  /** The kind of index of a dimension that a variable does not have. */
  static final int NONE = -4;
  /** In place of a type's number. */
  static final int SHARED = -1;

  String source;
  String prefix;
  long stackBytes;
  boolean constructionCanStop;

  final List<Population> types = new ArrayList<>();
  final List<Watched> watched = new ArrayList<>();
  final Layout shared = new Layout();
  final Settings settings = new Settings();
  final List<Aggregates.Entry> aggregates = new ArrayList<>();
  private final List<List<String>> enums = new ArrayList<>();

  Schema() {
  }

  /** {@code packagePrefix} is empty or ends in a slash. */
  public void program(String file, String packagePrefix, int stackKilobytes, boolean canStop) {
    source = file;
    prefix = packagePrefix;
    stackBytes = 1024L * stackKilobytes;
    constructionCanStop = canStop;
  }

  public void enumerand(int enumeration, String name) {
    if (enumeration == enums.size()) {
      enums.add(new ArrayList<>());
    }
    enums.get(enumeration).add(name);
  }

  /** {@code deferrable} if top-level objects may be constructed later and on any thread. */
  public void type(String name, int schedule, boolean deferrable) {
    types.add(new Population(name, schedule, deferrable));
  }

  public void watched(int type, String owner, String name, int kind, int rowKind, int columnKind) {
    Layout layout = type == SHARED ? shared : types.get(type).layout;
    Watched variable =
        new Watched(layout, owner, name, kind(kind), kind(rowKind), kind(columnKind));
    layout.add(variable);
    watched.add(variable);
  }

  /** {@code initialiser} is for the help text. */
  public void settable(String name, int kind, String initialiser) {
    settings.add(name, kind(kind), initialiser);
  }

  public void aggregate(int type, int kind) {
    aggregates.add(new Aggregates.Entry(types.get(type), kind, aggregates.size()));
  }

  private Kind kind(int code) {
    return code == NONE ? null : new Kind(code, code >= 0 ? enums.get(code) : null);
  }
}
