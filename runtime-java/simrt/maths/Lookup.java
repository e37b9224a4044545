package simrt.maths;

import java.lang.reflect.Array;
import simrt.base.Decimal;
import simrt.base.Fault;
import simrt.base.NumberArrays;

/**
 * Holds the binary searches behind {@code lookup} and {@code interpolate}. The keys are an array of
 * any type of number, in ascending order. Checking all of that order would take linear time, so
 * only the first key is held against the last.
 */
public final strictfp class Lookup {
  private Lookup() {}

  /** Gives the index of the last key that is not above x. Whole keys are compared exactly. */
  public static int position(Object keys, Object values, long x, String site) {
    if (!NumberArrays.isWhole(keys)) {
      return position(keys, values, (double) x, site);
    }
    int below = -1;
    int above = checkedSize(keys, values, "lookup", site);
    while (above - below > 1) {
      int middle = (below + above) >>> 1;
      if (NumberArrays.whole(keys, middle) <= x) {
        below = middle;
      } else {
        above = middle;
      }
    }
    if (below < 0) {
      throw belowFirst(Long.toString(x), keys, site);
    }
    return below;
  }

  public static int position(Object keys, Object values, double x, String site) {
    int found = search(keys, checkedSize(keys, values, "lookup", site), x);
    if (found >= 0) {
      return found;
    }
    if (x != x) {
      throw new Fault(site, "lookup: there is no key for NaN");
    }
    boolean narrow = !(keys instanceof double[]) && (float) x == x;
    throw belowFirst(narrow ? Decimal.toString((float) x) : Decimal.toString(x), keys, site);
  }

  public static double interpolate(Object keys, Object values, double x, String site) {
    int size = checkedSize(keys, values, "interpolate", site);
    int left = search(keys, size, x);
    if (left < 0) {
      return x != x ? x : NumberArrays.real(values, 0);
    }
    double key = NumberArrays.real(keys, left);
    double value = NumberArrays.real(values, left);
    if (left == size - 1 || x == key) {
      return value;
    }
    double share = (x - key) / (NumberArrays.real(keys, left + 1) - key);
    return value + share * (NumberArrays.real(values, left + 1) - value);
  }

  /** Gives -1 if x is below the first key, or is NaN. */
  private static int search(Object keys, int size, double x) {
    int below = -1;
    int above = size;
    while (above - below > 1) {
      int middle = (below + above) >>> 1;
      boolean reached = NumberArrays.real(keys, middle) <= x;
      below = reached ? middle : below;
      above = reached ? above : middle;
    }
    return below;
  }

  private static int checkedSize(Object keys, Object values, String name, String site) {
    int size = Array.getLength(keys);
    if (size != Array.getLength(values) || size == 0
        || !(NumberArrays.real(keys, 0) <= NumberArrays.real(keys, size - 1))) {
      throw badTable(keys, size, Array.getLength(values), name, site);
    }
    return size;
  }

  private static Fault badTable(Object keys, int size, int values, String name, String site) {
    if (size != values) {
      return new Fault(site, name + ": the keys have size " + size + ", but the values " + values);
    }
    return new Fault(site, name + (size == 0 ? ": there are no keys"
        : ": the keys must ascend, but go from " + show(keys, 0) + " to " + show(keys, size - 1)));
  }

  private static Fault belowFirst(String x, Object keys, String site) {
    return new Fault(site, "lookup: " + x + " is below the first key, " + show(keys, 0));
  }

  private static String show(Object keys, int index) {
    if (NumberArrays.isWhole(keys)) {
      return Long.toString(NumberArrays.whole(keys, index));
    }
    double key = NumberArrays.real(keys, index);
    return keys instanceof float[] ? Decimal.toString((float) key) : Decimal.toString(key);
  }
}
