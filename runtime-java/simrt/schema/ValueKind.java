package simrt.schema;

import java.util.List;

/**
 * Describes a scalar type of Siml: int, float, bool or an enum. Within the runtime every value
 * travels as an int, and a float as its bits.
 */
public final class ValueKind {
  private final int code;

  /** Null unless it is an enum. */
  public final List<String> enumerands;

  ValueKind(int code, List<String> enumerands) {
    this.code = code;
    this.enumerands = enumerands;
  }

  public boolean isInt() {
    return code == Schema.INT;
  }

  public boolean isFloat() {
    return code == Schema.FLOAT;
  }

  public boolean isBool() {
    return code == Schema.BOOL;
  }

  /** How the nth index of this kind is written, counting from 0. */
  String index(int n) {
    return "[" + (enumerands == null ? Integer.toString(n) : enumerands.get(n)) + "]";
  }
}
