package simrt.state;

import simrt.schema.TypeInfo;

/** Holds what the user asked of a run. The command line fills it in, and then it stays as it is. */
public final class RunOptions {
  public int iterations = -1;
  public long seed = 1;
  public String format = "text";
  public int every = 1;
  public int threads = Runtime.getRuntime().availableProcessors();

  /** The name of the file for the results, or null for standard output. */
  public String output;

  /** Whether to show a progress bar, or null to show one only on a terminal. */
  public Boolean progress;

  /** For tests and benchmarks: no type gets a faster schedule than this. */
  public int fastestSchedule = TypeInfo.INDEPENDENT;

  /** For tests: threads and tiles are used even for work too small to repay them. */
  public boolean eager;

  public boolean reports(int iteration) {
    return iteration % every == 0 || iteration == iterations;
  }

  /** Counts the iterations up to that one, itself included, that are reported. */
  public int reportsUpTo(int iteration) {
    return iteration / every + (iteration == iterations && iteration % every != 0 ? 1 : 0);
  }
}
