package simrt;

/** What one thread writes to while it works. */
final class Desk {
  Context context;
  Sheet sheet = new Sheet(new int[0]);
  final Type[] tile = new Type[Population.BLOCK];

  private final World world;

  Desk(World world) {
    this.world = world;
    context = new Context(world);
  }

  /**
   * Moves the most written objects into this thread's own allocation buffer. The collector may
   * have put them in one cache line with another thread's.
   */
  void renew() {
    context = new Context(world);
    sheet = new Sheet(sheet.cells);
  }
}
