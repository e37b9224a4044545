package simrt.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import simrt.base.Capacity;
import simrt.base.Fault;
import simrt.base.Ranges;
import simrt.base.WarmUp;
import simrt.model.Context;
import simrt.model.Model;
import simrt.model.Page;
import simrt.random.StreamKeys;
import simrt.schema.TypeInfo;
import simrt.schema.WatchedLayout;
import simrt.sets.Living;

/**
 * Holds the objects of one type in their order, as a list of pages of which all but the last are
 * full. An object's place here is its index, which changes as others die. The {@link Roster} orders
 * the objects of all types.
 */
public class Population {
  /** Sums are taken over blocks of this many objects. Results depend on it. */
  public static final int BLOCK = 256;

  public final int number;
  public final String name;
  public final WatchedLayout layout;
  public final int schedule;
  public final boolean deferrable;
  public final int turns;

  /** This is null unless it is a {@link MetPopulation}. */
  public final Living living;

  boolean hasNewborn;

  /** The key from which those of its top-level objects are derived. */
  public final long key;

  /** This counts the objects whose construction is still deferred too. */
  public int size;
  public int lastId;

  /** Whether it runs in tiles, ahead of the other types. */
  public boolean tiled;

  // Its parts of the roster in order, and their lengths, by which an index finds its part.
  final List<ObjectRange> parts = new ArrayList<>();
  final Ranges partLengths = new Ranges();

  private final Model model;
  private final WarmUp warmUp = new WarmUp();

  // These have an element for each page, which is null until it is needed.
  private Page[] pages = new Page[1];
  private DeadRows[] dead = new DeadRows[1];
  private int deaths;

  Population(Model model, int number, TypeInfo type, RunOptions options, Living living) {
    this.model = model;
    this.number = number;
    name = type.name;
    layout = type.layout;
    this.living = living;
    turns = type.turns;
    schedule = turns == TypeInfo.SIMULTANEOUS ? TypeInfo.PARALLEL
        : Math.min(type.schedule, options.fastestSchedule);
    deferrable = type.deferrable && options.fastestSchedule != TypeInfo.ORDERED;
    key = StreamKeys.named(options.seed, StreamKeys.OBJECTS, name);
  }

  public static int blocksFor(int objects) {
    return (int) ((objects + (BLOCK - 1L)) / BLOCK);
  }

  public static int pagesFor(int objects) {
    return (int) ((objects + (Page.ROWS - 1L)) / Page.ROWS);
  }

  /** Gives the end of a stretch from that index that lies in one page and does not pass a limit. */
  public static int endOfPage(int index, int limit) {
    return index + Math.min(limit - index, Page.ROWS - index % Page.ROWS);
  }

  public Page pageOf(int index) {
    return pages[index / Page.ROWS];
  }

  public int sizeOfBlock(int block) {
    return Math.min(BLOCK, size - block * BLOCK);
  }

  /** Does what {@link Page#iterateAll} does, for a page of this type. */
  public void step(Page page, int from, int to, int iteration, Context context) {
    for (int start = from; start < to;) {
      int end = warmUp.endOfSlice(start, to);
      page.iterateAll(start, end, iteration, context);
      start = end;
    }
  }

  /** Gives the position in the roster of the object with that index. */
  public long positionOf(int index) {
    ObjectRange part = parts.get(partLengths.holding(index));
    return part.position + index - part.from;
  }

  /** Gives a number that tells when the object with that index takes its turn, among all types. */
  public long turnOf(int index) {
    ObjectRange part = parts.get(turns == TypeInfo.IN_ORDER ? partLengths.holding(index) : 0);
    return part.turn + index - part.from;
  }

  /** Tells whether it has just the objects of the top-level creations, each in its first place. */
  public boolean isAsCreated() {
    return !hasNewborn && size == lastId;
  }

  /** Takes ids and places for more objects. */
  public void extend(long count, String site) {
    if (lastId + count > Integer.MAX_VALUE) {
      throw new Fault(site, "more than " + Integer.MAX_VALUE + " objects of one type");
    }
    lastId += (int) count;
    size += (int) count;
  }

  /** Makes the list of pages long enough for the size. */
  public void makeRoom() {
    if (pagesFor(size) > pages.length) {
      pages = Arrays.copyOf(pages, Capacity.grown(pages.length, pagesFor(size)));
      dead = Arrays.copyOf(dead, pages.length);
    }
  }

  /** Makes a page that is not one of the list. */
  public Page newPage(int rows) {
    return model.newPage(number, rows);
  }

  /**
   * Gives the page in which to construct the object with that index. The first page starts small
   * and grows, so that a type with few objects is cheap. Threads may open different pages at once.
   */
  public Page open(int index) {
    Page old = pageOf(index);
    int needed = Math.min(size, Page.ROWS);
    int had = old == null ? 0 : old.capacity();
    if (had >= needed) {
      return old;
    }
    Page page = newPage(Math.min(Page.ROWS, Math.max(needed, 2 * had)));
    page.first = index - index % Page.ROWS;
    for (int i = 0; had > 0 && i < page.columns().length; i++) {
      System.arraycopy(old.columns()[i], 0, page.columns()[i], 0, had);
    }
    pages[index / Page.ROWS] = page;
    return page;
  }

  synchronized void markDead(int[] indexes, int count) {
    for (int i = 0; i < count; i++) {
      int page = indexes[i] / Page.ROWS;
      dead[page] = dead[page] == null ? new DeadRows() : dead[page];
      deaths += dead[page].mark(indexes[i] % Page.ROWS) ? 1 : 0;
    }
  }

  public boolean hasDead() {
    return deaths > 0;
  }

  /** Gives null if nobody has died in the page with that number. */
  public DeadRows deadIn(int page) {
    return dead[page];
  }

  /** Shrinks to the living, once they have been moved to the front. */
  public void forgetDead() {
    int page = 0;
    int inEarlierPages = 0;
    int end = 0;
    for (ObjectRange part : parts) {
      for (; page < part.to / Page.ROWS; page++) {
        inEarlierPages += dead[page] == null ? 0 : dead[page].count();
      }
      int row = part.to % Page.ROWS;
      int inLastPage = row == 0 || dead[page] == null ? 0 : dead[page].countBefore(row);
      part.from = end;
      part.to -= inEarlierPages + inLastPage;
      end = part.to;
    }
    Arrays.fill(dead, 0, pagesFor(size), null);
    truncate(size - deaths);
    deaths = 0;
  }

  /** Lets go of the pages, objects and arrays that lie past the new end. */
  private void truncate(int newSize) {
    int kept = Math.max(1, pagesFor(newSize));
    Arrays.fill(pages, kept, pagesFor(size), null);
    Page last = pages[kept - 1];
    for (Object column : last.columns()) {
      if (column instanceof Object[]) {
        Arrays.fill((Object[]) column, newSize - last.first,
            Math.min(Page.ROWS, size - last.first), null);
      }
    }
    size = newSize;
  }
}
