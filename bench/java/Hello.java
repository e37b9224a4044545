/** What it costs to start a JVM. */
final class Hello {
  public static void main(String[] args) {
    System.out.println("Hello");
  }
}
