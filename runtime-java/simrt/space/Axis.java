package simrt.space;

/** Cuts one side of a space into the equal lengths of the squares of an {@link Index}. */
final strictfp class Axis {
  /** This stands for no square, and touches none. */
  static final int NOWHERE = -1;

  /** A search reaches further by this share of the side, so that rounding can hide nobody. */
  private static final double MARGIN = 0x1p-45;

  /** An offset below this may count as 0, since its square does. */
  private static final double NEGLIGIBLE = 1e-150;

  final int squares;

  private final double length;
  private final double scale;
  private final double margin;
  private final boolean wraps;

  Axis(double length, double size, boolean wraps) {
    this.length = length;
    this.wraps = wraps;
    margin = length * MARGIN + NEGLIGIBLE;
    squares = Math.max(1, (int) (length / Math.max(size, NEGLIGIBLE)));
    scale = squares == 1 ? 0 : squares / length;
  }

  int squareOf(double coordinate) {
    return Math.max(0, Math.min((int) (coordinate * scale), squares - 1));
  }

  /** Gives the first square within the radius. It may need to be {@link #wrapped}. */
  int first(double centre, double radius) {
    if (!wraps) {
      return squareOf(centre - radius * (1 + MARGIN) - margin);
    }
    return radius >= length ? 0 : floor((centre - radius - margin) * scale);
  }

  int last(double centre, double radius) {
    if (!wraps) {
      return squareOf(centre + radius * (1 + MARGIN) + margin);
    }
    return radius >= length ? squares - 1 : floor((centre + radius + margin) * scale);
  }

  int wrapped(int square) {
    return square >= 0 && square < squares ? square : Math.floorMod(square, squares);
  }

  /** Gives the square that is -1, 0 or 1 further on, or nowhere if that is past an edge. */
  int beside(int square, int step) {
    int next = square + step;
    return next >= 0 && next < squares ? next : wraps ? wrapped(next) : NOWHERE;
  }

  /** Tells whether the shortest way from a square to those beside it never crosses an edge. */
  boolean isInner(int square) {
    return !wraps || square > 0 && square < squares - 1 && squares > 4;
  }

  /** Tells whether a square is the other one, or next to it. */
  boolean touches(int square, int other) {
    int apart = Math.abs(square - other);
    return other != NOWHERE && (apart <= 1 || wraps && apart == squares - 1);
  }

  private static int floor(double number) {
    return (int) Math.floor(number);
  }
}
