/** Gathers one row of a summary over an iteration, for the benchmark's plain Java programs. */
final class Statistics {
  static final String HEADER = "iteration,type,variable,n,sum,mean,sd,min,max";

  private long count;
  private double sum;
  private double squares;
  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;

  /** For a bool or an enumerand, which need only be counted. */
  static Statistics ofShare(long holding, long count) {
    Statistics share = new Statistics();
    share.count = count;
    share.sum = holding;
    share.squares = holding;
    share.min = holding == count ? 1 : 0;
    share.max = holding > 0 ? 1 : 0;
    return share;
  }

  void add(double value) {
    count++;
    sum += value;
    squares += value * value;
    if (value < min) {
      min = value;
    }
    if (value > max) {
      max = value;
    }
  }

  long count() {
    return count;
  }

  void print(int iteration, String type, String variable) {
    double mean = sum / count;
    String sd = count > 1 ? "" + Math.sqrt(Math.max(squares - sum * mean, 0) / (count - 1)) : "";
    System.out.println(iteration + "," + type + "," + variable + "," + count + "," + sum + ","
        + mean + "," + sd + "," + min + "," + max);
  }
}
