package simrt;

import java.util.List;

/** A scalar type of Siml. Every value travels as an int: a float as its bits. */
final class Kind {
  private final int code;

  /** Null unless it is an enum. */
  final List<String> enumerands;

  Kind(int code, List<String> enumerands) {
    this.code = code;
    this.enumerands = enumerands;
  }

  boolean isInt() {
    return code == Schema.INT;
  }

  boolean isFloat() {
    return code == Schema.FLOAT;
  }

  boolean isBool() {
    return code == Schema.BOOL;
  }

  /** How the nth index of this kind is written, counting from 0. */
  String index(int n) {
    return "[" + (enumerands == null ? Integer.toString(n) : enumerands.get(n)) + "]";
  }
}
