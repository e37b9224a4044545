package simrt.schema;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import simrt.base.Abort;

/**
 * Lists the globals whose initialisers {@code --set} can replace. The command line puts values in,
 * and generated code asks for them by each global's number.
 */
public final class Settings {
  /** The same limit stands in study/decimal.cpp. */
  private static final int MOST_EXPONENT_DIGITS = 3;

  private final List<String> names = new ArrayList<>();
  private final List<ValueKind> kinds = new ArrayList<>();
  private final List<String> initialisers = new ArrayList<>();
  private final List<Long> values = new ArrayList<>();

  Settings() {
  }

  void add(String name, ValueKind kind, String initialiser) {
    names.add(name);
    kinds.add(kind);
    initialisers.add(initialiser);
    values.add(null);
  }

  public boolean has(int global) {
    return values.get(global) != null;
  }

  public int intValue(int global) {
    return (int) longValue(global);
  }

  public long longValue(int global) {
    return values.get(global);
  }

  public float floatValue(int global) {
    return Float.intBitsToFloat(intValue(global));
  }

  public double doubleValue(int global) {
    return Double.longBitsToDouble(longValue(global));
  }

  /** Takes {@code NAME=VALUE}. */
  public void set(String assignment) {
    int equals = assignment.indexOf('=');
    if (equals < 0) {
      throw new Abort(Abort.USAGE, "--set needs NAME=VALUE, not '" + assignment + "'");
    }
    String name = assignment.substring(0, equals).trim();
    String text = assignment.substring(equals + 1).trim();
    int global = names.indexOf(name);
    if (global < 0) {
      throw new Abort(Abort.USAGE, "cannot set '" + name + "': " + alternatives());
    }
    Long value = parse(kinds.get(global), text);
    if (value == null) {
      throw new Abort(Abort.USAGE,
          "cannot set '" + name + "' to '" + text + "': it takes " + expected(kinds.get(global)));
    }
    values.set(global, value);
  }

  public String help() {
    if (names.isEmpty()) {
      return "This model has no globals to set.\n";
    }
    StringBuilder text = new StringBuilder("Globals that --set can change:\n");
    for (int i = 0; i < names.size(); i++) {
      String definition = names.get(i) + " = " + initialisers.get(i);
      text.append("  ").append(definition).append(" ".repeat(Math.max(2, 28 - definition.length())))
          .append(expected(kinds.get(i))).append('\n');
    }
    return text.toString();
  }

  private String alternatives() {
    final int few = 20;
    return "only a global that is no array and no constant can be set; "
        + (names.isEmpty() ? "this model has none"
            : names.size() > few ? "--help lists those" : "there are " + String.join(", ", names));
  }

  private static String expected(ValueKind kind) {
    if (kind.enumerands != null) {
      return "one of " + String.join(", ", kind.enumerands);
    }
    return kind.isBool() ? "true or false" : kind.isInt() ? "an int" : kind.isLong() ? "a long"
        : kind.isFloat() ? "a float" : "a double";
  }

  /** Gives null if the text is no value of that kind. */
  private static Long parse(ValueKind kind, String text) {
    if (kind.enumerands != null || kind.isBool()) {
      int index = (kind.isBool() ? List.of("false", "true") : kind.enumerands).indexOf(text);
      return index < 0 ? null : Long.valueOf(kind.isBool() ? index : index + 1);
    }
    // Java would also take "1f", "0x1p3" and other scripts' digits.
    for (char c : text.toCharArray()) {
      if ("0123456789+-.eE".indexOf(c) < 0) {
        return null;
      }
    }
    try {
      if (kind.isInt() || kind.isLong()) {
        Long value = wholeValue(text);
        return value == null || kind.isLong() || value == value.intValue() ? value : null;
      }
      if (kind.isDouble()) {
        double value = Double.parseDouble(text);
        return Double.isFinite(value) ? Long.valueOf(Double.doubleToRawLongBits(value)) : null;
      }
      float value = Float.parseFloat(text);
      return Float.isFinite(value) ? Long.valueOf(Float.floatToRawIntBits(value)) : null;
    } catch (NumberFormatException | ArithmeticException e) {
      return null;
    }
  }

  /** Takes any decimal spelling of a long, such as 5.0 or 1e2, exactly as a sweep does. */
  private static Long wholeValue(String text) {
    int exponent = Math.max(text.indexOf('e'), text.indexOf('E'));
    if (exponent < 0 && text.indexOf('.') < 0) {
      // The usual spelling need not wait for BigDecimal to be loaded.
      return Long.valueOf(text);
    }
    String digits = exponent < 0 ? "" : text.substring(exponent + 1);
    if (digits.replace("+", "").replace("-", "").length() > MOST_EXPONENT_DIGITS) {
      return null;
    }
    return new BigDecimal(text).longValueExact();
  }
}
