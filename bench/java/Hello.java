/** Does next to nothing, so that bench/run can measure what it costs to start a JVM. */
final class Hello {
  public static void main(String[] args) {
    System.out.println("Hello");
  }
}
