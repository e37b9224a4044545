package simrt.schema;

import java.util.List;
import simrt.base.ByteBuilder;

/**
 * Describes a scalar type of Siml: a number, bool, an enum or a reference. Within the runtime a
 * narrow value travels as an int and a wide one as a long, a real number as its bits.
 */
public final class ValueKind {
  private final int code;

  // The names of an enum's values, as text and as output. Both are null for any other kind.
  public final List<String> enumerands;
  public final byte[][] spellings;

  ValueKind(int code, List<String> enumerands) {
    this.code = code;
    this.enumerands = enumerands;
    spellings = enumerands == null ? null : new byte[enumerands.size()][];
    for (int i = 0; spellings != null && i < spellings.length; i++) {
      spellings[i] = ByteBuilder.of(enumerands.get(i));
    }
  }

  public boolean isInt() {
    return code == Schema.INT;
  }

  public boolean isFloat() {
    return code == Schema.FLOAT;
  }

  public boolean isLong() {
    return code == Schema.LONG;
  }

  public boolean isDouble() {
    return code == Schema.DOUBLE;
  }

  public boolean isWide() {
    return isLong() || isDouble();
  }

  public boolean isBool() {
    return code == Schema.BOOL;
  }

  public boolean isReference() {
    return code <= Schema.FIRST_REFERENCE;
  }

  /** Gives the number of the type that a reference leads to. */
  public int referredType() {
    return Schema.FIRST_REFERENCE - code;
  }

  /** Adds the nth index of this kind, counting from 0, as in {@code [3]} or {@code [Sick]}. */
  void addIndex(int n, ByteBuilder out) {
    out.add('[');
    if (enumerands == null) {
      out.add(n);
    } else {
      out.add(spellings[n]);
    }
    out.add(']');
  }

  /** Gives the index of this kind that is written like another kind's nth, or -1 if none is. */
  int indexWrittenLike(ValueKind other, int n) {
    if (code == other.code) {
      return n;
    }
    return enumerands == null || other.enumerands == null ? -1
        : enumerands.indexOf(other.enumerands.get(n));
  }
}
