import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;

/**
 * This class gives the oracle's evaluator the values of StrictMath, for elementary.cpp. A question
 * is a byte that picks the function, and two doubles. The answer is one double.
 */
public final class StrictMaths {
  private StrictMaths() {
  }

  public static void main(String[] args) throws IOException {
    DataInputStream questions = new DataInputStream(new BufferedInputStream(System.in));
    DataOutputStream answers = new DataOutputStream(System.out);
    for (int function = questions.read(); function >= 0; function = questions.read()) {
      answers.writeDouble(apply(function, questions.readDouble(), questions.readDouble()));
      answers.flush();
    }
  }

  /** The numbers are those of the enum Elementary in elementary.h. */
  private static double apply(int function, double x, double y) {
    switch (function) {
      case 0: return StrictMath.exp(x);
      case 1: return StrictMath.expm1(x);
      case 2: return StrictMath.log(x);
      case 3: return StrictMath.log10(x);
      case 4: return StrictMath.log1p(x);
      case 5: return StrictMath.sin(x);
      case 6: return StrictMath.cos(x);
      case 7: return StrictMath.tan(x);
      case 8: return StrictMath.tanh(x);
      case 9: return StrictMath.atan2(x, y);
      case 10: return StrictMath.pow(x, y);
      default: throw new IllegalArgumentException("no function has the number " + function);
    }
  }
}
