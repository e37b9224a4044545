package simrt.sets;

/**
 * This is a part of the runtime that holds references, such as a network. The {@link Society} tells
 * it of whatever changes their meaning.
 */
public interface Holder {
  /** Called when an object dies, if the holder {@link Living#follow follows} its type. */
  void died(Living type, int object);

  /** Replaces each reference by what {@link Living#renumbered} gives for it. */
  void renumber();

  /**
   * May read what the objects in the listed rows [from, to) are about to need, so that it is in the
   * cache. The result means nothing.
   */
  default int fetch(Living type, int[] rows, int from, int to) {
    return 0;
  }
}
