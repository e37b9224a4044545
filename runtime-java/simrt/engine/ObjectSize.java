package simrt.engine;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import simrt.model.ModelObject;
import simrt.model.Page;

/**
 * Estimates how much of the heap an object takes, with its arrays. The {@link TileRunner} weighs
 * that against the memory of the tallies. No result depends on it.
 */
final class ObjectSize {
  /** The header and the id of a {@link ModelObject}. */
  private static final int OBJECT_BYTES = 16;
  private static final int ARRAY_BYTES = 16;

  /** A narrow number, or a reference to an array. */
  private static final int SLOT_BYTES = 4;

  private ObjectSize() {
  }

  /** Measures the object in a page's first row. */
  static long ofRow(Page page) {
    long bytes = 0;
    for (Object column : page.columns()) {
      bytes += ofValue(Array.get(column, 0));
    }
    return bytes;
  }

  private static long of(ModelObject object) {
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
    if (value instanceof ModelObject) {
      return SLOT_BYTES + of((ModelObject) value);
    }
    if (value instanceof Byte) {
      return 1;
    }
    if (value == null || !value.getClass().isArray()) {
      return value instanceof Long || value instanceof Double ? 2 * SLOT_BYTES : SLOT_BYTES;
    }
    // Arrays are rectangular, so the first element stands for all.
    long length = Array.getLength(value);
    return SLOT_BYTES + ARRAY_BYTES + (length == 0 ? 0 : length * ofValue(Array.get(value, 0)));
  }
}
