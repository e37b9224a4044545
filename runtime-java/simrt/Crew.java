package simrt;

import java.util.concurrent.locks.LockSupport;

/**
 * The threads of a run. The caller works too, and starts or wakes the others only for a job that
 * proves long enough to repay that; so a small model never has a second thread.
 */
final class Crew implements AutoCloseable, Runnable {
  /** Numbered tasks that may run in any order and at once. */
  abstract static class Job {
    /** How long it took last time, which tells whether to call for help at once. */
    long nanos;

    abstract void work(int task, Desk desk);
  }

  /** One whose results are taken up in order. A task has slot {@code task % slots} to itself. */
  abstract static class OrderedJob extends Job {
    /** Called for one task at a time, after its work. */
    abstract void finish(int task);
  }

  static final long WORTH_SHARING_NANOS = 100_000;
  private static final long SPIN_NANOS = 200_000;

  final int threads;
  final int slots;
  final Desk desk;

  private final World world;
  private final Thread[] helpers;
  private volatile Shift current;
  private volatile boolean closed;

  Crew(World world) {
    this.world = world;
    threads = world.options.threads;
    slots = threads == 1 ? 1 : 4 * threads;
    helpers = new Thread[threads - 1];
    desk = new Desk(world);
  }

  void run(Job job, int tasks) {
    boolean shareable = threads > 1 && tasks > 1;
    long start = shareable ? System.nanoTime() : 0;
    boolean share = shareable && (world.options.eager || job.nanos > WORTH_SHARING_NANOS);
    int next = 0;
    while (next < tasks && !share) {
      job.work(next, desk);
      if (job instanceof OrderedJob) {
        ((OrderedJob) job).finish(next);
      }
      next++;
      share = shareable && tasks - next > 1 && System.nanoTime() - start > WORTH_SHARING_NANOS;
    }
    if (share) {
      share(new Shift(job, next, tasks, slots));
    }
    if (shareable) {
      job.nanos = System.nanoTime() - start;
    }
  }

  private void share(Shift shift) {
    current = shift;
    for (int i = 0; i < Math.min(helpers.length, shift.tasksLeft() - 1); i++) {
      if (helpers[i] == null) {
        helpers[i] = hire();
      }
      LockSupport.unpark(helpers[i]);
    }
    shift.join(desk);
    shift.awaitEnd(SPIN_NANOS);
  }

  private Thread hire() {
    Thread helper = new Thread(null, this, "simrt helper", world.schema.stackBytes);
    helper.setDaemon(true);
    try {
      helper.start();
    } catch (OutOfMemoryError e) {
      // The system allows no more threads. Those that there are will do its share.
    }
    return helper;
  }

  /** A helper's life. It stays awake a moment after each shift, since the next is often near. */
  @Override
  public void run() {
    Desk own;
    try {
      own = new Desk(world);
    } catch (OutOfMemoryError e) {
      return;
    }
    Shift last = null;
    long idleSince = System.nanoTime();
    while (!closed) {
      if (current != last) {
        last = current;
        last.join(own);
        idleSince = System.nanoTime();
      } else if (System.nanoTime() - idleSince < SPIN_NANOS) {
        Thread.yield();
      } else {
        LockSupport.park();
      }
    }
  }

  @Override
  public void close() {
    closed = true;
    for (Thread helper : helpers) {
      if (helper != null) {
        LockSupport.unpark(helper);
        join(helper);
      }
    }
  }

  static void join(Thread thread) {
    try {
      thread.join();
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
