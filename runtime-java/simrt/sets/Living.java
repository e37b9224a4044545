package simrt.sets;

import java.util.Arrays;
import simrt.base.Capacity;
import simrt.base.Fault;
import simrt.random.RandomStream;

/**
 * Knows which objects of a met type are alive, and so answers for {@code all()}. A reference is an
 * object's index in its type plus 1, or 0 for none. References therefore rise in order of creation,
 * and are all renumbered when the dead are removed.
 */
public final class Living implements Postponed.Target {
  public static final int NONE = 0;

  public final int number;
  public final String name;

  /** Whether its simultaneous turns are running, so that references lead to shadows of fields. */
  public boolean showsShadows;

  /** The id of each object, by its index. */
  private int[] ids = new int[0];

  /** The number of objects whose constructors have returned, and of the dead among those. */
  private int size;
  private int deaths;

  /** This has a bit for each reference, which is set for the dead and for none. */
  private long[] dead = {1};

  /** The clear bits in each word of {@link #dead}. It is null until it is needed. */
  private volatile Counts livingByWord;

  private Holder[] followers = new Holder[0];

  // While the dead are being removed: the indexes of the others, and what each reference becomes.
  private int[] survivors = new int[0];
  private int[] successors = new int[0];

  Living(int number, String name) {
    this.number = number;
    this.name = name;
  }

  /** Gives the reference if it is not none. The text is that of the expression that gave it. */
  public static int present(int object, String text, String site) {
    if (object == NONE) {
      throw new Fault(site, "'" + text + "' is none");
    }
    return object;
  }

  /** Takes the column of ids of a new and larger page. */
  public void grow(int[] newIds) {
    ids = newIds;
    dead = Arrays.copyOf(dead, newIds.length / Long.SIZE + 1);
    livingByWord = null;
  }

  /** Counts the next object, whose constructor has just returned. */
  public void admit() {
    size++;
    deaths += isAlive(size) ? 0 : 1;
  }

  /** Gives the greatest reference that can be in {@code all()}. */
  public int size() {
    return size;
  }

  /** Gives a length for an array that is to have an element for each reference. */
  public int capacity() {
    return ids.length + 1;
  }

  public int count() {
    return size - deaths;
  }

  public boolean hasDead() {
    return deaths > 0;
  }

  public boolean isAlive(int object) {
    return (dead[object >>> 6] >>> object & 1) == 0;
  }

  public int idOf(int object) {
    return ids[object - 1];
  }

  /** Gives the living object with that id, or none. */
  public int withId(long id) {
    int index = id >= 1 && id <= size && ids[(int) id - 1] == id ? (int) id - 1
        : id == (int) id ? Arrays.binarySearch(ids, 0, size, (int) id) : -1;
    return index >= 0 && isAlive(index + 1) ? index + 1 : NONE;
  }

  /** Gives an object's name in a message, such as "Sheep 3". */
  public String describe(int object) {
    return name + " " + idOf(object);
  }

  /** Gives the count, the first or a random one of {@code all()}, as {@link Members} describes. */
  public int answer(int want, RandomStream stream) {
    if (want == Members.COUNT || count() == 0) {
      return count();
    }
    int n = want == Members.PICK ? stream.nextIndex(count()) : 0;
    return deaths == 0 ? n + 1 : nthLiving(n);
  }

  private int nthLiving(int n) {
    Counts counts = livingByWord;
    if (counts == null) {
      int[] clear = new int[dead.length];
      for (int word = 0; word < clear.length; word++) {
        clear[word] = Long.bitCount(~dead[word]);
      }
      // Threads that get here together make the same thing.
      counts = new Counts(clear, clear.length);
      livingByWord = counts;
    }
    int word = counts.holding(n);
    long living = ~dead[word];
    for (int skip = n - counts.before(word); skip > 0; skip--) {
      living &= living - 1;
    }
    return word * Long.SIZE + Long.numberOfTrailingZeros(living);
  }

  /** From now on the holder hears of each death. */
  public void follow(Holder holder) {
    followers = Arrays.copyOf(followers, followers.length + 1);
    followers[followers.length - 1] = holder;
  }

  /** Does what {@link Holder#fetch} does, for every holder of this type. */
  public int fetchPlaces(int[] rows, int from, int to) {
    int sum = 0;
    for (Holder holder : followers) {
      sum += holder.fetch(this, rows, from, to);
    }
    return sum;
  }

  /** Lets an object die: at once if {@code later} is null, and otherwise when that is replayed. */
  public void kill(int object, Postponed later) {
    if (later != null) {
      later.add(this, 0, object, 0, 0, 0, null);
    } else if (isAlive(object)) {
      dead[object >>> 6] |= 1L << object;
      deaths += object <= size ? 1 : 0;
      if (livingByWord != null) {
        livingByWord.add(object >>> 6, -1);
      }
      for (Holder holder : followers) {
        holder.died(this, object);
      }
    }
  }

  @Override
  public void carryOut(int action, int object, double x, double y, RandomStream stream,
      String site) {
    kill(object, null);
  }

  /** Works out where the living go. The type must have dead. */
  void beginRemoval() {
    if (successors.length <= size) {
      successors = new int[Capacity.grown(successors.length, size + 1L)];
      survivors = new int[successors.length];
    }
    int kept = 0;
    for (int object = 1; object <= size; object++) {
      int alive = (int) (~dead[object >>> 6] >>> object) & 1;
      survivors[kept] = object - 1;
      kept += alive;
      successors[object] = kept & -alive;
    }
  }

  /** During a removal, this lists the old indexes of the {@link #count} objects that stay. */
  public int[] survivors() {
    return survivors;
  }

  /** During a removal, this gives what a reference becomes. */
  public int renumbered(int object) {
    return deaths == 0 ? object : successors[object];
  }

  /** Does the same in place for an array of references with one or two dimensions, or for null. */
  public void renumber(Object array) {
    if (deaths > 0 && array instanceof int[]) {
      int[] objects = (int[]) array;
      for (int i = 0; i < objects.length; i++) {
        objects[i] = successors[objects[i]];
      }
    } else if (deaths > 0 && array != null) {
      for (int[] row : (int[][]) array) {
        renumber(row);
      }
    }
  }

  void endRemoval() {
    Arrays.fill(dead, 0, size / Long.SIZE + 1, 0);
    dead[0] = 1;
    livingByWord = null;
    size -= deaths;
    deaths = 0;
  }
}
