package simrt.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import simrt.base.ByteBuilder;
import simrt.schema.WatchedVariable;

/**
 * Gives each watched value its place among the csv columns after the id. Values whose names and
 * indexes are written alike share a place. Siml's names never need quotes.
 */
final class CsvColumns {
  /** The titles of the columns that come before those of the watched values. */
  static final List<String> FIXED = List.of("iteration", "type", "id");

  /** The variables, in the order in which they were given places. */
  final List<WatchedVariable> variables;

  private final Map<WatchedVariable, int[]> places = new HashMap<>();
  private int width;

  /** The sizes of all the variables must be known. */
  CsvColumns(List<WatchedVariable> variables) {
    this.variables = variables;
    Map<String, List<WatchedVariable>> byName = new HashMap<>();
    for (WatchedVariable variable : variables) {
      byName.putIfAbsent(nameOf(variable), new ArrayList<>());
      List<WatchedVariable> namesakes = byName.get(nameOf(variable));
      int[] own = new int[variable.size()];
      for (int element = 0; element < own.length; element++) {
        own[element] = placeFor(variable, element, namesakes);
      }
      places.put(variable, own);
      namesakes.add(variable);
    }
  }

  int width() {
    return width;
  }

  /** Gives the place of each of the variable's elements. */
  int[] placesOf(WatchedVariable variable) {
    return places.get(variable);
  }

  /** Gives, for each place, the one that an earlier set of columns has for it, or else -1. */
  int[] placesIn(CsvColumns earlier) {
    int[] sources = new int[width];
    Arrays.fill(sources, -1);
    for (WatchedVariable variable : earlier.variables) {
      int[] from = earlier.placesOf(variable);
      int[] to = placesOf(variable);
      for (int element = 0; element < from.length; element++) {
        sources[to[element]] = from[element];
      }
    }
    return sources;
  }

  void writeHeader(ByteBuilder out) {
    out.add(String.join(",", FIXED));
    Set<String> taken = new HashSet<>(FIXED);
    int next = 0;
    for (WatchedVariable variable : variables) {
      int[] own = placesOf(variable);
      for (int element = 0; element < own.length; element++) {
        if (own[element] == next) {
          next++;
          String title = nameOf(variable);
          while (!variable.isArray() && !taken.add(title)) {
            title += "_";
          }
          variable.addIndexes(element, out.add(',').add(title));
        }
      }
    }
    out.add('\n');
  }

  private static String nameOf(WatchedVariable variable) {
    return variable.csvPrefix + variable.name;
  }

  private int placeFor(WatchedVariable variable, int element, List<WatchedVariable> namesakes) {
    for (int i = 0; i < namesakes.size(); i++) {
      int alike = namesakes.get(i).elementWrittenLike(variable, element);
      if (alike >= 0) {
        return placesOf(namesakes.get(i))[alike];
      }
    }
    return width++;
  }
}
