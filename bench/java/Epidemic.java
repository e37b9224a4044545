import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * This is examples/epidemic in plain Java, with births and deaths, for bench/run to time against
 * simc. Its arguments are the population and the iterations.
 */
final class Epidemic {
  private static final float TURNOVER = 0.0005f;
  private static final Random RANDOM = new Random(1);

  /** The S, I and R of the model. */
  private enum Health { Susceptible, Infected, Recovered }

  /** An inhabitant. */
  private static final class Person {
    Health health;
    boolean dead;

    Person(Health health) {
      this.health = health;
    }

    void iterate(float risk) {
      if (health == Health.Susceptible) {
        if (RANDOM.nextFloat() < risk) {
          health = Health.Infected;
        }
      } else if (health == Health.Infected && RANDOM.nextFloat() < 0.1f) {
        health = Health.Recovered;
      }
      dead = RANDOM.nextFloat() < TURNOVER;
    }
  }

  public static void main(String[] args) {
    int population = Integer.parseInt(args[0]);
    long infected = Math.max(population / 1000, 1);
    List<Person> people = new ArrayList<>();
    for (int i = 0; i < population; i++) {
      people.add(new Person(i < infected ? Health.Infected : Health.Susceptible));
    }
    System.out.println(Statistics.HEADER);
    for (int day = 1; day <= Integer.parseInt(args[1]); day++) {
      float risk = 1 - (float) Math.exp(-0.2 * infected / population);
      long[] counts = new long[Health.values().length];
      int survivors = 0;
      infected = 0;
      for (int i = 0; i < population; i++) {
        Person person = people.get(i);
        person.iterate(risk);
        counts[person.health.ordinal()]++;
        if (!person.dead) {
          people.set(survivors++, person);
          infected += person.health == Health.Infected ? 1 : 0;
        }
      }
      for (int i = survivors; i < population; i++) {
        people.set(i, new Person(Health.Susceptible));
      }
      for (Health health : Health.values()) {
        Statistics.ofShare(counts[health.ordinal()], population)
            .print(day, "Person", "health=" + health);
      }
      Statistics risks = new Statistics();
      risks.add(risk);
      risks.print(day, "Scenario", "risk");
    }
  }
}
