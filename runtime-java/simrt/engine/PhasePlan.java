package simrt.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import simrt.output.SummaryFormat;
import simrt.schema.TypeInfo;
import simrt.state.ObjectRange;
import simrt.state.World;
import simrt.threads.ThreadPool;

/**
 * Divides the roster into the {@link Phase}s that make up an iteration, leaving out the types that
 * run in tiles. Each part of an ordered or met type is a phase, and so is all that lies between two
 * of those. A shuffled or simultaneous type has one phase, which stands where its first part does.
 */
final class PhasePlan {
  private final World world;
  private final BirthsAndDeaths births;
  private final AggregateJob[] aggregates;

  /** The first {@link #used} are in use. Phases are reused, and so remember how long they took. */
  private final List<Phase> phases = new ArrayList<>();
  private int used;
  private int rosterVersion = -1;

  /** For each type, the last phase that has objects of it, and their range there. */
  private final Phase[] lastPhases;
  private final ObjectRange[] lastRanges;

  PhasePlan(World world, BirthsAndDeaths births, AggregateJob[] aggregates) {
    this.world = world;
    this.births = births;
    this.aggregates = aggregates;
    lastPhases = new Phase[world.types.size()];
    lastRanges = new ObjectRange[world.types.size()];
  }

  /** Runs each phase in turn. {@link Phase#run} explains the arguments. */
  void run(ThreadPool pool, int iteration, boolean slow, SummaryFormat summary) {
    if (rosterVersion != world.roster.version()) {
      rosterVersion = world.roster.version();
      divideRoster();
    }
    for (int i = 0; i < used; i++) {
      phases.get(i).run(pool, iteration, slow, summary);
    }
  }

  private void divideRoster() {
    used = 0;
    Arrays.fill(lastPhases, null);
    Phase phase = null;
    for (ObjectRange part : world.roster.parts()) {
      boolean together = part.type.turns != TypeInfo.IN_ORDER;
      if (part.type.tiled || together && part.from > 0) {
        continue;
      }
      boolean met = part.type.living != null;
      boolean ordered = part.type.schedule == TypeInfo.ORDERED;
      if (phase == null || phase.isOrdered() || ordered || met || isMet(phase)) {
        phase = nextPhase(ordered, met);
      }
      int type = part.type.number;
      if (lastPhases[type] != phase) {
        lastPhases[type] = phase;
        lastRanges[type] = new ObjectRange(part.type, part.from, part.from);
        phase.add(lastRanges[type]);
      }
      phase.extend(lastRanges[type], together ? part.type.size : part.to);
    }
  }

  private static boolean isMet(Phase phase) {
    return phase.getClass() != Phase.class;
  }

  private Phase nextPhase(boolean ordered, boolean met) {
    if (used == phases.size()) {
      phases.add(null);
    }
    if (phases.get(used) == null || isMet(phases.get(used)) != met) {
      phases.set(used, met ? MetPhase.of(world, births) : new Phase(world, births, aggregates));
    }
    Phase phase = phases.get(used++);
    phase.clear(ordered);
    return phase;
  }
}
