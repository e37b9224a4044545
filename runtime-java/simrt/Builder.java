package simrt;

/** Constructs the deferred objects of a type, on all threads. */
final class Builder extends Crew.Job {
  private static final int OBJECTS_PER_TASK = 4 * Population.BLOCK;

  private final World world;
  private final Population type;

  Builder(World world, Population type) {
    this.world = world;
    this.type = type;
  }

  void run(Crew crew) {
    type.makeRoom();
    crew.run(this, (int) ((type.size + (OBJECTS_PER_TASK - 1L)) / OBJECTS_PER_TASK));
    type.deferred.clear();
  }

  @Override
  void work(int task, Desk desk) {
    int from = task * OBJECTS_PER_TASK;
    int to = from + Math.min(OBJECTS_PER_TASK, type.size - from);
    Batch.constructDeferred(world, desk.context, type, from, to, type.objects, 0);
  }
}
