import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import simrt.base.Decimal;
import simrt.base.Fault;
import simrt.maths.Maths;
import simrt.random.Distributions;
import simrt.random.RandomStream;
import simrt.random.StreamKeys;
import simrt.random.Thresholds;

/** Lets the C++ tests call the runtime: it answers each line of standard input with one line. */
final class Probe {
  private static final int PILOT_DRAWS = 20_000;
  private static final int PILOT_DRAWS_PER_BIN = 400;

  private Probe() {}

  public static void main(String[] args) throws IOException, ReflectiveOperationException {
    BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.US_ASCII));
    PrintWriter out = new PrintWriter(System.out);
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      try {
        out.println(answer(Arrays.asList(line.split(" "))));
      } catch (InvocationTargetException e) {
        out.println(e.getCause() instanceof Fault ? e.getCause().getMessage() : e.getCause());
      }
    }
    out.flush();
  }

  private static Object answer(List<String> words) throws ReflectiveOperationException {
    List<String> rest = words.subList(1, words.size());
    switch (words.get(0)) {
      case "float":
        return Decimal.toString(Float.intBitsToFloat(Integer.parseUnsignedInt(rest.get(0))));
      case "double":
        return Decimal.toString(Double.longBitsToDouble(Long.parseUnsignedLong(rest.get(0))));
      case "maths":
        return new Call(Maths.class, rest).invoke();
      case "powers": // COUNT
        return powersUnlikeStrict(Integer.parseInt(rest.get(0)));
      case "draw":
        return draw(rest).invoke();
      case "histogram": // DRAWS NAME PARAMETER...
        return histogram(draw(rest.subList(1, rest.size())), Integer.parseInt(rest.get(0)));
      case "streams": // COUNT AXIS
        return firstDraws(rest.get(1), Integer.parseInt(rest.get(0)));
      case "thresholds": // PART TOTAL, each as the bits of a double
        return thresholds(Double.longBitsToDouble(Long.parseUnsignedLong(rest.get(0))),
            Double.longBitsToDouble(Long.parseUnsignedLong(rest.get(1))));
      default:
        throw new IllegalArgumentException(words.get(0));
    }
  }

  /** Gives those of a range, a chance and a choice: first for floats, and then for doubles. */
  private static String thresholds(double part, double total) {
    return Thresholds.ofUnit((float) part) + " " + Thresholds.ofChance((float) part) + " "
        + Thresholds.ofChoice((float) part, (float) total) + " " + Thresholds.ofUnit(part) + " "
        + Thresholds.ofChance(part) + " " + Thresholds.ofChoice(part, total);
  }

  /** Lists the powers that narrow differently from StrictMath's, and counts those it tried. */
  private static String powersUnlikeStrict(int count) {
    List<double[]> pairs = new ArrayList<>();
    float[] edges = {0, -0f, 1, -1, 2, -2, 3, 0.5f, -0.5f, 1f / 3, 10, 31, 32, 128, -149, -150, 257,
      4097, 46341, 0.15841381f, 2.2f, Float.MIN_VALUE, Float.MAX_VALUE, Float.NaN,
      Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY};
    for (float x : edges) {
      for (float y : edges) {
        pairs.add(new double[] {x, y});
      }
    }
    RandomStream stream = new RandomStream(1);
    while (pairs.size() < count) {
      double y = 0.1f + 8 * stream.nextFloat();
      int whole = (int) (2000 * stream.nextFloat());
      pairs.add(new double[] {4 * stream.nextFloat(), y - 4});
      pairs.add(new double[] {whole - 1000, whole % 9 - 1});
      // Floats seldom land next to a step of the narrowing, so these bases aim at one.
      float below = stream.nextFloat();
      pairs.add(new double[] {StrictMath.pow(below + Math.ulp(below) / 2.0, 1 / y), y});
      pairs.add(new double[] {StrictMath.pow(whole, 1 / y), y});
    }
    StringBuilder unlike = new StringBuilder();
    for (double[] pair : pairs) {
      double fast = Maths.powerToNarrow(pair[0], pair[1]);
      double strict = StrictMath.pow(pair[0], pair[1]);
      if (Float.compare((float) fast, (float) strict) != 0 || (int) fast != (int) strict) {
        unlike.append(Arrays.toString(pair));
      }
    }
    return unlike + "tried " + pairs.size();
  }

  private static Call draw(List<String> words) throws NoSuchMethodException {
    return new Call(Distributions.class, words, new RandomStream(words.hashCode()),
        "at test:1");
  }

  /**
   * Pairs of a bin's greatest value and its count. A pilot sample, which is not counted, places
   * the bins: evenly by probability, and more finely in both tails.
   */
  private static String histogram(Call draw, int draws) throws ReflectiveOperationException {
    double[] pilot = new double[PILOT_DRAWS];
    for (int i = 0; i < pilot.length; i++) {
      pilot[i] = draw.number();
    }
    Arrays.sort(pilot);
    List<Double> edges = new ArrayList<>(List.of(Double.POSITIVE_INFINITY));
    for (int i = 1; i <= pilot.length / 2; i += Math.min(2 * i, PILOT_DRAWS_PER_BIN)) {
      edges.add(pilot[i]);
      edges.add(pilot[pilot.length - 1 - i]);
    }
    double[] tops = edges.stream().mapToDouble(Double::doubleValue).sorted().distinct().toArray();
    int[] counts = new int[tops.length];
    for (int i = 0; i < draws; i++) {
      int found = Arrays.binarySearch(tops, draw.number());
      counts[found < 0 ? -found - 1 : found]++;
    }
    StringJoiner pairs = new StringJoiner(" ");
    for (int i = 0; i < tops.length; i++) {
      pairs.add(tops[i] + " " + counts[i]);
    }
    return pairs.toString();
  }

  private static String firstDraws(String axis, int count) {
    StringJoiner draws = new StringJoiner(" ");
    for (int i = 1; i <= count; i++) {
      draws.add(Long.toUnsignedString(new RandomStream(stateAlong(axis, i)).nextLong()));
    }
    return draws.toString();
  }

  /** Where the ith stream starts, of those that differ in one respect. */
  private static long stateAlong(String axis, long i) {
    switch (axis) {
      case "draws":
        return key(1, "T", 1) + StreamKeys.salt(1) + i * RandomStream.GAMMA;
      case "objects":
        return key(1, "T", i) + StreamKeys.salt(1);
      case "iterations":
        return key(1, "T", 1) + StreamKeys.salt(i);
      case "seeds":
        return key(i, "T", 1) + StreamKeys.salt(1);
      case "highSeeds":
        return key(Long.reverse(i), "T", 1) + StreamKeys.salt(1);
      case "types":
        return key(1, "T" + i, 1) + StreamKeys.salt(1);
      case "grid": // a small run: 256 objects in each of 32 iterations, for each seed
        return key(i >> 13, "T", i & 255) + StreamKeys.salt((i >> 8) & 31);
      case "siblings":
        return StreamKeys.derive(StreamKeys.derive(key(1, "T", 1), 1), i) + StreamKeys.salt(2);
      default:
        throw new IllegalArgumentException(axis);
    }
  }

  private static long key(long seed, String type, long id) {
    return StreamKeys.derive(StreamKeys.named(seed, StreamKeys.OBJECTS, type), id);
  }

  /** A static method with its arguments, from words such as "max 1 2" or "f [0.5,1.0]". */
  private static final class Call {
    private final Method method;
    private final Object[] arguments;

    Call(Class<?> owner, List<String> words, Object... more) throws NoSuchMethodException {
      List<Object> values = new ArrayList<>();
      words.stream().skip(1).forEach(word -> values.add(parse(word)));
      values.addAll(List.of(more));
      arguments = values.toArray();
      method = owner.getMethod(words.get(0),
          values.stream().map(Call::typeOf).toArray(Class<?>[]::new));
    }

    Object invoke() throws ReflectiveOperationException {
      return method.invoke(null, arguments);
    }

    /** Adding zero makes -0.0 and 0.0 one value. */
    double number() throws ReflectiveOperationException {
      Object result = invoke();
      if (result instanceof Boolean) {
        return (Boolean) result ? 1 : 0;
      }
      return ((Number) result).doubleValue() + 0.0;
    }

    private static Class<?> typeOf(Object value) {
      if (value instanceof Number) {
        return value instanceof Integer ? int.class : float.class;
      }
      return value.getClass();
    }

    private static Object parse(String word) {
      boolean whole = word.matches("[-\\d,\\[\\]]+");
      if (!word.startsWith("[")) {
        return whole ? (Object) Integer.valueOf(word) : (Object) Float.valueOf(word);
      }
      String[] items = word.equals("[]") ? new String[0] : word.substring(1).split("[,\\]]");
      if (whole) {
        return Arrays.stream(items).mapToInt(Integer::parseInt).toArray();
      }
      float[] floats = new float[items.length];
      for (int i = 0; i < items.length; i++) {
        floats[i] = Float.parseFloat(items[i]);
      }
      return floats;
    }
  }
}
