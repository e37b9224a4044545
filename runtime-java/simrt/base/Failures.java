package simrt.base;

/**
 * Builds the runtime errors whose words a front end has chosen. Generated code starts from an empty
 * message, appends each part in turn, and throws the result.
 */
public final strictfp class Failures {
  private Failures() {
  }

  public static String append(String message, String text) {
    return message + text;
  }

  public static String append(String message, int number) {
    return message + number;
  }

  public static String append(String message, long number) {
    return message + number;
  }

  public static String append(String message, float number) {
    return message + Decimal.toString(number);
  }

  public static String append(String message, double number) {
    return message + Decimal.toString(number);
  }

  public static Fault at(String message, String site) {
    return new Fault(site, message);
  }
}
