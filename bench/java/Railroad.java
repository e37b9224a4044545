import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * This is examples/railroad in plain Java, for bench/run to time against simc. Its arguments are
 * the population, the iterations and the format.
 */
final class Railroad {
  private static final String[] TYPES = {"Commuter", "BusinessTraveller", "Student"};
  private static final float FARE = 20;
  private static final Random RANDOM = new Random(1);

  public static void main(String[] args) {
    int population = Integer.parseInt(args[0]);
    int days = Integer.parseInt(args[1]);
    List<Traveller> travellers = new ArrayList<>();
    for (int id = 1; id <= population - 2 * (population / 7); id++) {
      travellers.add(new Commuter(id));
    }
    for (int id = 1; id <= population / 7; id++) {
      travellers.add(new BusinessTraveller(id));
    }
    for (int id = 1; id <= population / 7; id++) {
      travellers.add(new Student(id));
    }
    if (args[2].equals("summary")) {
      summarise(travellers, days);
    } else {
      list(travellers, days, args[2].equals("csv"));
    }
  }

  private static void summarise(List<Traveller> travellers, int days) {
    System.out.println(Statistics.HEADER);
    for (int day = 1; day <= days; day++) {
      long[] passengers = new long[TYPES.length];
      Statistics[] revenue = {new Statistics(), new Statistics(), new Statistics()};
      for (Traveller traveller : travellers) {
        traveller.iterate(day);
        passengers[traveller.type] += traveller.train ? 1 : 0;
        revenue[traveller.type].add(traveller.revenue);
      }
      for (int i = 0; i < TYPES.length; i++) {
        Statistics.ofShare(passengers[i], revenue[i].count()).print(day, TYPES[i], "train");
        revenue[i].print(day, TYPES[i], "revenue");
      }
    }
  }

  private static void list(List<Traveller> travellers, int days, boolean csv) {
    if (csv) {
      System.out.println("iteration,type,id,train,revenue");
    }
    for (int day = 1; day <= days; day++) {
      for (Traveller traveller : travellers) {
        traveller.iterate(day);
        String type = TYPES[traveller.type];
        if (csv) {
          System.out.println(day + "," + type + "," + traveller.id + "," + traveller.train + ","
              + traveller.revenue);
        } else {
          System.out.println(type + "/train (" + day + "): " + traveller.train);
          System.out.println(type + "/revenue (" + day + "): " + traveller.revenue);
        }
      }
    }
  }

  private static float between(float low, float high) {
    return low + (high - low) * RANDOM.nextFloat();
  }

  private static boolean workday(int day) {
    return (day - 1) % 7 < 5;
  }

  /** What the three kinds share. */
  private abstract static class Traveller {
    final int type;
    final int id;
    final float km;
    final float valueOfAnHour;
    boolean train;
    float revenue;

    Traveller(int type, int id, float km, float valueOfAnHour) {
      this.type = type;
      this.id = id;
      this.km = km;
      this.valueOfAnHour = valueOfAnHour;
    }

    abstract void iterate(int day);

    final void choose(boolean travels, float ticket) {
      train = travels && ticket + valueOfAnHour * (0.5f + 0.008f * km)
          < (0.15f + valueOfAnHour * between(0.011f, 0.025f)) * km;
      revenue = train ? ticket : 0;
    }
  }

  /** Every workday, at the full fare. */
  private static final class Commuter extends Traveller {
    Commuter(int id) {
      super(0, id, between(20, 120), between(8, 30));
    }

    @Override
    void iterate(int day) {
      choose(workday(day), FARE);
    }
  }

  /** Some workdays, in first class. */
  private static final class BusinessTraveller extends Traveller {
    BusinessTraveller(int id) {
      super(1, id, 2 * between(20, 120), between(40, 90));
    }

    @Override
    void iterate(int day) {
      choose(workday(day) && RANDOM.nextFloat() < 0.3f, 3 * FARE);
    }
  }

  /** Most days, at half fare. */
  private static final class Student extends Traveller {
    Student(int id) {
      super(2, id, between(20, 120), between(2, 8));
    }

    @Override
    void iterate(int day) {
      choose(RANDOM.nextFloat() < (workday(day) ? 0.8f : 0.25f), FARE / 2);
    }
  }
}
