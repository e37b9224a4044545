package simrt.model;

/**
 * This is a {@link ModelObject} of a met type, which must know the reference to itself. It is in
 * its page before its fields are defined, since those may already hand out {@code self}.
 */
public abstract class Individual extends ModelObject {
  /** Its page changes this when the dead are removed. */
  int reference;

  protected Individual(Context context, ObjectPage page) {
    super(context);
    reference = context.index + 1;
    page.objects()[context.index] = this;
  }

  public final int reference() {
    return reference;
  }
}
