package simrt.engine;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import simrt.model.ModelObject;

/**
 * Estimates how much of the heap an object takes, with its arrays. The {@link TileRunner} weighs
 * that against the memory of the tallies. No result depends on it.
 */
final class ObjectSize {
  /** An object's header, id and key, and its entries in the population's arrays. */
  private static final int OBJECT_BYTES = 29;
  private static final int ARRAY_BYTES = 16;

  /** A narrow number, or a reference to an array. */
  private static final int SLOT_BYTES = 4;

  private ObjectSize() {
  }

  static long of(ModelObject object) {
    long bytes = OBJECT_BYTES;
    for (Field field : object.getClass().getDeclaredFields()) {
      if (!Modifier.isStatic(field.getModifiers())) {
        field.setAccessible(true);
        try {
          bytes += ofValue(field.get(object));
        } catch (IllegalAccessException e) {
          throw new IllegalStateException(e);
        }
      }
    }
    return bytes;
  }

  private static long ofValue(Object value) {
    if (value == null || !value.getClass().isArray()) {
      return value instanceof Long || value instanceof Double ? 2 * SLOT_BYTES : SLOT_BYTES;
    }
    // Arrays are rectangular, so the first element stands for all.
    long length = Array.getLength(value);
    return SLOT_BYTES + ARRAY_BYTES + (length == 0 ? 0 : length * ofValue(Array.get(value, 0)));
  }
}
