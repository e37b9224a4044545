import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * This is bench/models/schelling.scenario in plain Java, for bench/run to time against simc. Its
 * arguments are the population and the iterations.
 */
final class Schelling {
  private static final float WANTED = 0.6f;
  private static final Random RANDOM = new Random(1);

  private static int size;
  private static int[][] board;

  private final int group;
  private int row;
  private int column;
  private float alike;
  private boolean content;

  private Schelling(int group) {
    this.group = group;
    settleAnywhere();
  }

  public static void main(String[] args) {
    int population = Integer.parseInt(args[0]);
    size = (int) Math.ceil(Math.sqrt(population / 0.9));
    board = new int[size][size];
    List<Schelling> households = new ArrayList<>();
    for (int i = 0; i < population; i++) {
      households.add(new Schelling(i < population / 2 ? 1 : 2));
    }
    System.out.println(Statistics.HEADER);
    for (int round = 1; round <= Integer.parseInt(args[1]); round++) {
      Statistics shares = new Statistics();
      long contented = 0;
      for (Schelling household : households) {
        household.iterate();
        shares.add(household.alike);
        contented += household.content ? 1 : 0;
      }
      shares.print(round, "Household", "alike");
      Statistics.ofShare(contented, population).print(round, "Household", "content");
    }
  }

  private void settleAnywhere() {
    do {
      row = RANDOM.nextInt(size);
      column = RANDOM.nextInt(size);
    } while (board[row][column] != 0);
    board[row][column] = group;
  }

  private void iterate() {
    int neighbours = 0;
    int same = 0;
    for (int down = -1; down <= 1; down++) {
      for (int right = -1; right <= 1; right++) {
        if (down != 0 || right != 0) {
          int other = board[(row + down + size) % size][(column + right + size) % size];
          neighbours += other != 0 ? 1 : 0;
          same += other == group ? 1 : 0;
        }
      }
    }
    alike = neighbours == 0 ? 1 : (float) same / neighbours;
    content = alike >= WANTED;
    if (!content) {
      board[row][column] = 0;
      settleAnywhere();
    }
  }
}
