package simrt.model;

import java.lang.reflect.Array;

/**
 * Copies the arrays of a simultaneous type's objects as their turns begin, so that they can be seen
 * through references as they then stood.
 */
public final class Shadows {
  private Shadows() {
  }

  /** Gives a copy of an array, which is the one from the last iteration unless that is null. */
  public static Object of(Object array, Object last) {
    int length = Array.getLength(array);
    Object copy =
        last != null ? last : Array.newInstance(array.getClass().getComponentType(), length);
    if (array instanceof Object[]) {
      Object[] rows = (Object[]) copy;
      for (int i = 0; i < length; i++) {
        rows[i] = of(((Object[]) array)[i], rows[i]);
      }
    } else {
      System.arraycopy(array, 0, copy, 0, length);
    }
    return copy;
  }
}
