package simrt.state;

import simrt.model.Model;
import simrt.sets.KeyIndex;

/** Lets an index read its keys from the model, which its own package does not know. */
final class Keys implements KeyIndex.Reader {
  private final Model model;

  private Keys(Model model) {
    this.model = model;
  }

  static KeyIndex.Reader of(Model model) {
    return new Keys(model);
  }

  @Override
  public long key(int field, int object) {
    return model.key(field, object);
  }
}
