package simrt.launch;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import simrt.base.ByteBuilder;
import simrt.state.FirstError;
import simrt.state.Population;
import simrt.trace.Selection;

/**
 * Tells {@code simc run} which object met a runtime error, so that it can say how to trace that
 * one. The answer is {@code TYPE:ID}, in the file that a property names.
 */
final class Culprit {
  private static final String PROPERTY = "simrt.culprit";

  private Culprit() {
  }

  /** Writes nothing if no object is at fault, or it is among the traced, which may be null. */
  static void report(FirstError error, Selection traced) {
    String file = System.getProperty(PROPERTY);
    Population type = error.culpritType();
    if (file == null || type == null
        || traced != null && traced.has(type.number, error.culpritId())) {
      return;
    }
    try (OutputStream out = new FileOutputStream(file)) {
      out.write(ByteBuilder.of(type.name + ":" + error.culpritId()));
    } catch (IOException e) {
      // The error itself is still shown, and only the advice is lost.
    }
  }
}
