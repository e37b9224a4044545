package simrt.state;

import java.util.Arrays;
import simrt.base.Capacity;
import simrt.model.Model;
import simrt.model.ObjectPage;
import simrt.model.Page;
import simrt.schema.TypeInfo;
import simrt.sets.Living;

/**
 * This is the population of a type that references can lead to. All its objects are in one page
 * that grows, so that generated code gets from a reference to a field in one step.
 */
public final class MetPopulation extends Population {
  private Page page;

  private MetPopulation(Model model, TypeInfo type, RunOptions options, Living living) {
    super(model, living.number, type, options, living);
  }

  /** Giving the base class spares other models' runs from loading this one. */
  static Population of(Model model, TypeInfo type, RunOptions options, Living living) {
    return new MetPopulation(model, type, options, living);
  }

  @Override
  public Page pageOf(int index) {
    return page;
  }

  @Override
  public void makeRoom() {
    int had = page == null ? 0 : page.capacity();
    if (had < size) {
      Page old = page;
      page = newPage(Capacity.grown(had, size));
      for (int i = 0; had > 0 && i < page.columns().length; i++) {
        System.arraycopy(old.columns()[i], 0, page.columns()[i], 0, had);
      }
      living.grow(page.ids());
    }
  }

  @Override
  public Page open(int index) {
    return page;
  }

  @Override
  public void forgetDead() {
    int end = 0;
    for (ObjectRange part : parts) {
      int found = Arrays.binarySearch(living.survivors(), end, living.count(), part.to);
      part.from = end;
      part.to = found >= 0 ? found : ~found;
      end = part.to;
    }
    for (Object column : page.columns()) {
      if (column instanceof Object[]) {
        Arrays.fill((Object[]) column, living.count(), size, null);
      }
    }
    size = living.count();
    if (page instanceof ObjectPage) {
      ((ObjectPage) page).renumber(size);
    }
  }
}
