package simrt;

/**
 * Carries out the top-level {@code create} statements. Objects whose construction nobody can
 * observe are only counted here, and made later: on all threads, or tile by tile.
 */
public final class Creator {
  private final World world;
  private final Context context;
  private Population current;

  Creator(World world, Context context) {
    this.world = world;
    this.context = context;
  }

  /** Runs the definitions of the shared variables too. A fault is left in the world's error. */
  void run() {
    world.model.reset();
    try {
      world.model.initialise(world.schema.settings, context);
      world.model.create(this, context);
    } catch (Fault fault) {
      world.error.record(0, world.roster.size, fault,
          current == null ? "initialising " + context.initialising : "counting " + current.name);
    } catch (Abort abort) {
      if (abort.status != Abort.MODEL) {
        throw abort;
      }
    }
    world.nursery.collect(context);
  }

  /** Switches to the stream of the count of a type's next statement. */
  public void count(int type) {
    current = world.types.get(type);
    long key = Keys.named(world.seed, Keys.COUNTS, current.name);
    context.turnTo(null, 0);
    context.useKey(Keys.derive(key, current.statementsRun + 1));
  }

  /** For a count that simc knows to be valid. */
  public void create(int count, int type, int maker) {
    add(type, count, maker, null, null);
  }

  public void create(int count, int type, int maker, String site) {
    current = world.types.get(type);
    add(type, Checks.count(count, site), maker, null, site);
  }

  public void createRows(int type, String file, int maker, String site) {
    Table table = world.table(file);
    add(type, table.objects(), maker, table, site);
  }

  private void add(int type, long count, int maker, Table table, String site) {
    current = world.types.get(type);
    current.statementsRun++;
    current.extend(count, site);
    Batch batch = new Batch(current, (int) count, world.roster.size, maker, table);
    world.roster.append(current, (int) count);
    if (current.deferrable) {
      current.deferred.add(batch);
      return;
    }
    current.makeRoom();
    if (!batch.constructAll(world, context)) {
      world.error.raiseIfBeforeEndOf(0);
    }
  }
}
