package simrt.trace;

import java.lang.reflect.Array;
import java.util.Arrays;
import simrt.model.ModelObject;
import simrt.schema.FieldInfo;
import simrt.schema.ValueKind;

/**
 * Follows a scalar field of a {@link Subject}, or one row of an array. It keeps each value as it
 * was last told, in words, which stay true when references are renumbered.
 */
final class Cells {
  /** This is the row, or the box of a scalar that is passed to {@code &}, or else null. */
  final Object array;

  private final Subject subject;
  private final FieldInfo field;
  private final String name;

  /** This is null for a scalar. */
  private final ValueKind indexKind;
  private final String[] told;

  Cells(Subject subject, FieldInfo field, String name, ValueKind indexKind, Object array) {
    this.subject = subject;
    this.field = field;
    this.name = name;
    this.indexKind = indexKind;
    this.array = array;
    told = new String[array == null ? 1 : Array.getLength(array)];
    for (int i = 0; i < told.length; i++) {
      told[i] = current(i);
    }
  }

  /** Gives what the generated class holds for a field: a value, an array, or so far null. */
  static Object read(ModelObject object, FieldInfo field) {
    try {
      return object.getClass().getField(field.member).get(object);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Tells of the value with that index, if it has changed. */
  void compare(int index, String site) {
    String now = current(index);
    if (!now.equals(told[index])) {
      String place = indexKind == null ? name : name + Spelling.index(index, indexKind);
      subject.tell(site, place + ": " + told[index] + " -> " + now);
      told[index] = now;
    }
  }

  /** Tells of the changes that no line of the model has made. */
  void compareAll() {
    for (int i = 0; i < told.length; i++) {
      compare(i, null);
    }
  }

  private String current(int index) {
    Object value = array == null ? read(subject.object, field) : Array.get(array, index);
    return subject.tracer.spelling.value(value, field.kind);
  }

  @Override
  public String toString() {
    return indexKind == null ? told[0] : Spelling.list(Arrays.asList(told), indexKind);
  }
}
