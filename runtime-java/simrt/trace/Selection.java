package simrt.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import simrt.base.Abort;
import simrt.schema.Schema;
import simrt.schema.TypeInfo;

/** Holds the objects that {@code --trace} names, and refuses before the run what cannot be done. */
public final class Selection {
  private final List<String> typeNames = new ArrayList<>();

  /** For each type, the ids that were asked for. */
  private final List<SortedSet<Integer>> ids = new ArrayList<>();

  /** Takes the values of the option, each of which should be {@code TYPE:ID}. */
  public Selection(List<String> values, Schema schema) {
    if (schema.types.isEmpty()) {
      throw new Abort(Abort.USAGE, "--trace follows an object, and " + schema.source + " has none");
    }
    for (TypeInfo type : schema.types) {
      typeNames.add(type.name);
      ids.add(new TreeSet<>());
    }
    for (String value : values) {
      add(value);
    }
    if (!schema.traceable) {
      throw new Abort(Abort.USAGE, "this model was not compiled for --trace; compile "
          + schema.source + " again with 'simc --traceable', or use 'simc run'");
    }
  }

  private void add(String value) {
    int colon = value.indexOf(':');
    String digits = value.substring(colon + 1);
    long id = colon > 0 && digits.matches("0*[0-9]{1,10}") ? Long.parseLong(digits) : 0;
    if (id < 1 || id > Integer.MAX_VALUE) {
      throw new Abort(Abort.USAGE, "--trace needs a type and an id from 1 to " + Integer.MAX_VALUE
          + ", as in " + typeNames.get(0) + ":1, not '" + value + "'");
    }
    String name = value.substring(0, colon);
    if (!typeNames.contains(name)) {
      throw new Abort(Abort.USAGE, "cannot trace '" + value + "': there is no type '" + name
          + "'; the nearest is '" + nearestTo(name) + "'");
    }
    ids.get(typeNames.indexOf(name)).add((int) id);
  }

  public boolean has(int type, int id) {
    return ids.get(type).contains(id);
  }

  /** Describes the objects that were never made, given each type's last id. */
  List<String> absences(int[] lastIds) {
    List<String> notes = new ArrayList<>();
    for (int type = 0; type < lastIds.length; type++) {
      String name = typeNames.get(type);
      for (int id : ids.get(type)) {
        if (id > lastIds[type]) {
          notes.add(name + ":" + id + " never existed; " + (lastIds[type] == 0
              ? "no " + name + " was created" : "the last was " + name + ":" + lastIds[type]));
        }
      }
    }
    return notes;
  }

  private String nearestTo(String word) {
    String nearest = null;
    int least = Integer.MAX_VALUE;
    for (String name : typeNames) {
      int edits = editsBetween(word.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
      if (edits < least) {
        least = edits;
        nearest = name;
      }
    }
    return nearest;
  }

  /** This is Levenshtein's distance, with one row of its table at a time. */
  private static int editsBetween(String from, String to) {
    int[] row = new int[to.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 0; i < from.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replacing = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replacing, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[to.length()];
  }
}
