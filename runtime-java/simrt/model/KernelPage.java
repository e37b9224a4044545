package simrt.model;

import simrt.base.Fault;

/**
 * This is the page of a type that the optimiser has given a kernel. A kernel begins by working out
 * what is the same for all rows, even what stands under a condition that no row may meet. If that
 * fails, only the model as it was written can tell whether there is an error, and whose it is.
 */
public abstract class KernelPage extends Page {
  protected KernelPage(int rows, int ownColumns, int watched) {
    super(rows, ownColumns, watched);
  }

  @Override
  public final void iterateAll(int from, int to, int iteration, Context context) {
    context.visited = -1;
    context.deferred[0] = 0;
    try {
      runKernel(from, to, iteration, context);
    } catch (Fault fault) {
      if (context.visited >= 0) {
        // The deferred rows come before the failed one, and so would their errors.
        iterateDeferred(iteration, context);
        throw fault.atIndex(context.visited);
      }
      iterateEach(from, to, iteration, context);
    }
    iterateDeferred(iteration, context);
  }

  /** These are the rows that met something rare: a birth, a death, or a doubtful parameter. */
  private void iterateDeferred(int iteration, Context context) {
    int[] rows = context.deferred;
    for (int i = 1; i <= rows[0]; i++) {
      iterateEach(rows[i], rows[i] + 1, iteration, context);
    }
  }

  public abstract void runKernel(int from, int to, int iteration, Context context);

  /** Calls {@code iterate} for each row. */
  public abstract void iterateEach(int from, int to, int iteration, Context context);
}
