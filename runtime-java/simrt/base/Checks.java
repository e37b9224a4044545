package simrt.base;

import java.util.Objects;

/**
 * Holds the checks that generated code makes as it runs, each of which throws a {@link Fault}. They
 * are small enough to be inlined. A {@code site} is the model's file and line.
 */
public final class Checks {
  private Checks() {
  }

  public static Fault divisionByZero(String site) {
    return new Fault(site, "division by zero");
  }

  public static void assertion(boolean holds, String site) {
    if (!holds) {
      throw new Fault(site, "assertion failed");
    }
  }

  public static int count(int count, String site) {
    if (count < 0) {
      throw new Fault(site, "negative count: cannot create " + count + " objects");
    }
    return count;
  }

  /** The JIT knows {@code checkIndex}, and merges it with the JVM's own check. */
  public static int index(int size, int index, String array, String site) {
    try {
      return Objects.checkIndex(index, size);
    } catch (IndexOutOfBoundsException e) {
      throw badIndex(size, index, array, site);
    }
  }

  public static void exists(Object array, String name, String site) {
    if (array == null) {
      throw new Fault(site, "the array '" + name + "' is used before its definition has run");
    }
  }

  public static void spaceExists(Object space, String name, String site) {
    if (space == null) {
      throw new Fault(site, "'" + name + "' is used before its definition has run");
    }
  }

  public static void size(int size, String array, String site) {
    if (size < 0) {
      throw new Fault(site, "the array '" + array + "' has the negative size " + size);
    }
  }

  public static void listed(int size, int listed, String array, String site) {
    if (size != listed) {
      throw new Fault(site,
          "the array '" + array + "' has size " + size + ", but its list has " + listed);
    }
  }

  private static Fault badIndex(int size, int index, String array, String site) {
    return new Fault(site,
        "index " + index + " is out of range for '" + array + "', which has size " + size);
  }
}
