package simrt.trace;

import java.util.ArrayList;
import java.util.List;
import simrt.schema.FieldInfo;

/**
 * Follows the fields of one {@link Subject}, each as a list of {@link Cells}. It reads them by
 * reflection, so that a probe need only say which one was assigned.
 */
final class Fields {
  private final Subject subject;
  private final List<FieldInfo> infos;

  /** For each field, its one value or row, or the rows of its two dimensions. */
  private final List<List<Cells>> cells = new ArrayList<>();

  /** An initialiser that hands out {@code self} can have a later field assigned ahead of time. */
  Fields(Subject subject) {
    this.subject = subject;
    infos = subject.tracer.world.schema.types.get(subject.type).fields;
    for (FieldInfo info : infos) {
      cells.add(follow(info));
    }
  }

  /** Tells the field's first value. */
  void defined(int field, String site) {
    FieldInfo info = infos.get(field);
    forget(cells.get(field));
    cells.set(field, follow(info));
    List<String> rows = new ArrayList<>();
    for (Cells row : cells.get(field)) {
      rows.add(row.toString());
    }
    String value = info.columnKind == null ? rows.get(0) : Spelling.list(rows, info.rowKind);
    subject.tell(site, info.name + " = " + value);
  }

  /** The field is a scalar without a box. */
  void assigned(int field, String site) {
    cells.get(field).get(0).compare(0, site);
  }

  /** Tells of the references that have become none, now that the dead have been removed. */
  void compareReferences() {
    for (int field = 0; field < infos.size(); field++) {
      if (infos.get(field).kind.isReference()) {
        for (Cells row : cells.get(field)) {
          row.compareAll();
        }
      }
    }
  }

  void forget() {
    for (List<Cells> rows : cells) {
      forget(rows);
    }
  }

  private void forget(List<Cells> rows) {
    for (Cells row : rows) {
      subject.tracer.arrays.remove(row.array);
    }
  }

  private List<Cells> follow(FieldInfo info) {
    Object held = Cells.read(subject.object, info);
    List<Cells> rows = new ArrayList<>();
    if (held instanceof Object[]) {
      for (Object row : (Object[]) held) {
        String name = info.name + Spelling.index(rows.size(), info.rowKind);
        rows.add(new Cells(subject, info, name, info.columnKind, row));
      }
    } else if (held != null) {
      Object array = held.getClass().isArray() ? held : null;
      rows.add(new Cells(subject, info, info.name, info.rowKind, array));
    }
    for (Cells row : rows) {
      if (row.array != null) {
        subject.tracer.arrays.put(row.array, row);
      }
    }
    return rows;
  }
}
