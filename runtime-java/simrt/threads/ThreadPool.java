package simrt.threads;

import java.util.concurrent.locks.LockSupport;
import simrt.state.ThreadState;
import simrt.state.World;

/**
 * Runs the numbered tasks of a job on the threads of a run. The caller works too, and starts or
 * wakes the helpers only for a job that proves long enough to repay that, so a small model never
 * has a second thread.
 */
public final class ThreadPool implements AutoCloseable, Runnable {
  /** Numbered tasks that may run in any order and at once. */
  public abstract static class Job {
    /** How long it took last time, which tells whether to call for help at once. */
    long nanos;

    protected abstract void work(int task, ThreadState thread);
  }

  /** A job whose results are taken up in order. A task has slot {@code task % slots} to itself. */
  public abstract static class OrderedJob extends Job {
    /** Called for one task at a time, after its work. */
    protected abstract void finish(int task);
  }

  public static final long WORTH_SHARING_NANOS = 100_000;
  private static final long SPIN_NANOS = 200_000;

  public final int threads;
  public final int slots;

  /** The state of the thread that calls {@link #run(Job, int)}. */
  public final ThreadState caller;

  private final World world;
  private final Thread[] helpers;
  private volatile SharedJob current;
  private volatile boolean closed;

  public ThreadPool(World world) {
    this.world = world;
    threads = world.options.threads;
    slots = threads == 1 ? 1 : 4 * threads;
    helpers = new Thread[threads - 1];
    caller = new ThreadState(world);
  }

  /** Returns when all the tasks are done, and throws what any of them threw. */
  public void run(Job job, int tasks) {
    boolean shareable = threads > 1 && tasks > 1;
    long start = shareable ? System.nanoTime() : 0;
    boolean share = shareable && (world.options.eager || job.nanos > WORTH_SHARING_NANOS);
    int next = 0;
    while (next < tasks && !share) {
      job.work(next, caller);
      if (job instanceof OrderedJob) {
        ((OrderedJob) job).finish(next);
      }
      next++;
      share = shareable && tasks - next > 1 && System.nanoTime() - start > WORTH_SHARING_NANOS;
    }
    if (share) {
      share(new SharedJob(job, next, tasks, slots));
    }
    if (shareable) {
      job.nanos = System.nanoTime() - start;
    }
  }

  private void share(SharedJob shared) {
    current = shared;
    for (int i = 0; i < Math.min(helpers.length, shared.tasksLeft() - 1); i++) {
      if (helpers[i] == null) {
        helpers[i] = startHelper();
      }
      LockSupport.unpark(helpers[i]);
    }
    shared.join(caller);
    shared.awaitEnd(SPIN_NANOS);
  }

  private Thread startHelper() {
    Thread helper = new Thread(null, this, "simrt helper", world.schema.stackBytes);
    helper.setDaemon(true);
    try {
      helper.start();
    } catch (OutOfMemoryError e) {
      // The system allows no more threads. Those that there are will do its share.
    }
    return helper;
  }

  /** Runs a helper. It stays awake a moment after each job, since the next is often near. */
  @Override
  public void run() {
    ThreadState own;
    try {
      own = new ThreadState(world);
    } catch (OutOfMemoryError e) {
      return;
    }
    SharedJob last = null;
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

  /** Waits on a monitor that the caller holds. Nothing interrupts the runtime's threads. */
  public static void await(Object monitor) {
    try {
      monitor.wait();
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  public static void join(Thread thread) {
    try {
      thread.join();
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
