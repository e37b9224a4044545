package simrt.engine;

import java.util.ArrayList;
import java.util.List;
import simrt.base.Abort;
import simrt.base.Checks;
import simrt.base.Fault;
import simrt.model.CreateStatements;
import simrt.random.StreamKeys;
import simrt.state.DataTable;
import simrt.state.Population;
import simrt.state.ThreadContext;
import simrt.state.World;

/**
 * Carries out the top-level {@code create} statements and calls. Objects whose construction nobody
 * can observe are only counted here, and left to {@link DeferredObjects}.
 */
final class InitialPopulation extends CreateStatements {
  private final World world;
  private final ThreadContext context;

  // These have an element for each type.
  private final List<DeferredObjects> deferred = new ArrayList<>();
  private final int[] statementsRun;

  private int callsRun;

  /** The type of the statement that is running. It is null before the first, and for a call. */
  private Population current;

  InitialPopulation(World world, ThreadContext context) {
    this.world = world;
    this.context = context;
    statementsRun = new int[world.types.size()];
    for (Population type : world.types) {
      deferred.add(new DeferredObjects(type, world.error));
    }
  }

  /** Runs the definitions of the shared variables too. A fault is left in the world's error. */
  void run() {
    world.model.reset();
    try {
      world.model.initialise(world.schema.settings, context);
      world.model.create(this, context);
    } catch (Fault fault) {
      world.error.record(0, world.roster.size(), fault, current != null ? "counting " + current.name
          : callsRun > 0 ? "setting up" : "initialising " + context.initialising());
    } catch (Abort abort) {
      // A deferred object may yet turn out to fail before the one that ended the statements.
      if (abort.status != Abort.MODEL) {
        throw abort;
      }
    }
  }

  DeferredObjects deferred(Population type) {
    return deferred.get(type.number);
  }

  @Override
  public void count(int type) {
    current = world.types.get(type);
    long key = StreamKeys.named(world.options.seed, StreamKeys.COUNTS, current.name);
    context.turnTo(null, 0);
    context.useKey(StreamKeys.derive(key, statementsRun[type] + 1));
  }

  @Override
  public void call() {
    current = null;
    context.turnTo(null, 0);
    context.useKey(
        StreamKeys.derive(StreamKeys.named(world.options.seed, StreamKeys.CALLS, ""), ++callsRun));
  }

  @Override
  public void create(int count, int type, int maker) {
    add(type, count, maker, null, null);
  }

  @Override
  public void create(int count, int type, int maker, String site) {
    current = world.types.get(type);
    add(type, Checks.count(count, site), maker, null, site);
  }

  @Override
  public void createRows(int type, String file, int maker, String site) {
    DataTable table = world.table(file);
    add(type, table.objects(), maker, table, site);
  }

  private void add(int type, long count, int maker, DataTable table, String site) {
    current = world.types.get(type);
    statementsRun[type]++;
    current.extend(count, site);
    TopLevelCreate statement = new TopLevelCreate(world, current, (int) count, maker, table, site);
    world.roster.append(current, (int) count);
    if (current.deferrable) {
      deferred(current).add(statement);
      return;
    }
    if (!statement.constructAll(context)) {
      world.error.raiseIfBeforeEndOf(0);
    }
    if (world.observer != null) {
      world.observer.backAtTopLevel();
    }
  }
}
