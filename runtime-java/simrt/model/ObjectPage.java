package simrt.model;

/**
 * This is the page of a type whose objects are {@link ModelObject}s with fields, as at -O0. Its one
 * column holds them, and it leaves the loops to their class.
 */
public final class ObjectPage extends Page {
  private final ModelObject[] objects;

  public ObjectPage(int rows) {
    super(rows, 1, 0);
    objects = new ModelObject[rows];
    add(objects);
  }

  public ModelObject[] objects() {
    return objects;
  }

  /** Tells the first so many objects, which are {@link Individual}s, where they now are. */
  public void renumber(int rows) {
    for (int row = 0; row < rows; row++) {
      ((Individual) objects[row]).reference = row + 1;
    }
  }

  @Override
  public void iterateAll(int from, int to, int iteration, Context context) {
    objects[from].iterateAll(this, from, to, iteration, context);
  }

  @Override
  void printAll(int from, int to, WatchedValues values) {
    objects[from].printAll(this, from, to, values);
  }
}
