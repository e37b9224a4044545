import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * This is the treated arm of examples/sick-sicker in plain Java, for bench/run to time against
 * simc. Its arguments are the population and the iterations.
 */
final class SickSicker {
  private static final String[] STATES = {"Healthy", "Sick", "Sicker", "Dead"};
  private static final int HEALTHY = 0;
  private static final int SICK = 1;
  private static final int SICKER = 2;
  private static final int DEAD = 3;
  private static final float[] COST = {2000, 16000, 27000, 0};
  private static final float[] UTILITY = {1, 0.95f, 0.5f, 0};
  private static final float SICK_DIES = 1 - (float) Math.pow(0.995, 3);
  private static final float SICKER_DIES = 1 - (float) Math.pow(0.995, 10);
  private static final Random RANDOM = new Random(1);

  private int state = HEALTHY;
  private float cost = COST[HEALTHY];
  private float qalys = UTILITY[HEALTHY];
  private float discount = 1;

  public static void main(String[] args) {
    List<SickSicker> patients = new ArrayList<>();
    for (int i = Integer.parseInt(args[0]); i > 0; i--) {
      patients.add(new SickSicker());
    }
    System.out.println(Statistics.HEADER);
    for (int year = 1; year <= Integer.parseInt(args[1]); year++) {
      long[] inState = new long[STATES.length];
      Statistics costs = new Statistics();
      Statistics lives = new Statistics();
      for (SickSicker patient : patients) {
        patient.iterate();
        inState[patient.state]++;
        costs.add(patient.cost);
        lives.add(patient.qalys);
      }
      for (int i = 0; i < STATES.length; i++) {
        Statistics.ofShare(inState[i], costs.count()).print(year, "Patient", "state=" + STATES[i]);
      }
      costs.print(year, "Patient", "cost");
      lives.print(year, "Patient", "qalys");
    }
  }

  private void iterate() {
    if (state == DEAD) {
      return;
    }
    float u = RANDOM.nextFloat();
    if (state == HEALTHY) {
      state = u < 0.15f ? SICK : u < 0.155f ? DEAD : HEALTHY;
    } else if (state == SICK) {
      state = u < 0.5f ? HEALTHY : u < 0.605f ? SICKER : u < 0.605f + SICK_DIES ? DEAD : SICK;
    } else if (u < SICKER_DIES) {
      state = DEAD;
    }
    discount /= 1.03f;
    cost += discount * COST[state];
    qalys += discount * UTILITY[state];
  }
}
