package simrt.threads;

import simrt.state.ThreadState;

/**
 * Hands out the tasks of one job, in order, while several threads of the {@link ThreadPool} work on
 * it. For an ordered job it also sees that they are finished in order.
 */
final class SharedJob {
  private static final int NONE = -1;

  private final ThreadPool.Job job;
  private final ThreadPool.OrderedJob ordered;
  private final int tasks;

  // This object's monitor guards all of these.
  private int nextToStart;
  private int nextToFinish;
  private final boolean[] worked;
  private boolean finishing;
  private Throwable thrown;
  private volatile int busy;

  SharedJob(ThreadPool.Job job, int first, int tasks, int slots) {
    this.job = job;
    this.tasks = tasks;
    ordered = job instanceof ThreadPool.OrderedJob ? (ThreadPool.OrderedJob) job : null;
    nextToStart = first;
    nextToFinish = first;
    worked = new boolean[slots];
  }

  synchronized int tasksLeft() {
    return tasks - nextToStart;
  }

  /** Takes tasks until none is left. */
  void join(ThreadState thread) {
    enter(1);
    try {
      thread.renew();
      for (int task = claim(); task != NONE; task = claim()) {
        job.work(task, thread);
        if (ordered != null) {
          for (int due = noteWorked(task); due != NONE; due = noteFinished()) {
            ordered.finish(due);
          }
        }
      }
    } catch (RuntimeException | Error e) {
      abandon(e);
    } finally {
      enter(-1);
    }
  }

  /** The thread that shared the job calls this after {@link #join}. It throws what a task threw. */
  void awaitEnd(long spinNanos) {
    for (long start = System.nanoTime(); busy > 0 && System.nanoTime() - start < spinNanos;) {
      Thread.yield();
    }
    synchronized (this) {
      while (busy > 0) {
        ThreadPool.await(this);
      }
      if (thrown instanceof Error) {
        throw (Error) thrown;
      }
      if (thrown != null) {
        throw (RuntimeException) thrown;
      }
    }
  }

  private synchronized void enter(int change) {
    busy += change;
    notifyAll();
  }

  private synchronized int claim() {
    while (ordered != null && nextToStart < tasks && nextToStart - nextToFinish >= worked.length) {
      ThreadPool.await(this);
    }
    return nextToStart < tasks ? nextToStart++ : NONE;
  }

  /** Gives a task that this thread must now finish. */
  private synchronized int noteWorked(int task) {
    worked[task % worked.length] = true;
    return finishing ? NONE : due();
  }

  private synchronized int noteFinished() {
    worked[nextToFinish++ % worked.length] = false;
    notifyAll();
    return due();
  }

  private int due() {
    finishing = thrown == null && worked[nextToFinish % worked.length];
    return finishing ? nextToFinish : NONE;
  }

  private synchronized void abandon(Throwable cause) {
    thrown = thrown == null ? cause : thrown;
    nextToStart = tasks;
  }
}
