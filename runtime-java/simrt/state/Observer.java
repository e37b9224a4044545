package simrt.state;

/**
 * Hears from the engine of those events in the objects' lives that no generated code sees. Only a
 * traced run has one, and such a run takes one object at a time.
 */
public interface Observer {
  /** Called before a top-level {@code create} constructs an object. */
  void creating(int type, int id, String site);

  /** Called when the top level goes on with its own code. */
  void backAtTopLevel();

  /** Called when the running code has asked for a birth. */
  void requested();

  /** Called before the object of a birth is constructed. */
  void serving(Births births, int birth, int id);

  /** Called between iterations, when the newborn have been constructed and the dead removed. */
  void served();
}
