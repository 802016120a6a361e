package dev.depthgauge.cases.model.file.fbx;

import dev.depthgauge.text.InputException;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * One record of an FBX, text or binary.
 *
 * @param values each a Long, a Double, a String, or a Supplier of a double[] that is unpacked on
 *     use
 */
record FbxRecord(String name, List<Object> values, List<FbxRecord> children) {
  static final FbxRecord ABSENT = new FbxRecord("", List.of(), List.of());

  /** No exporter nests more than a few deep. */
  private static final int DEEPEST = 100;

  static void requireShallow(int depth) {
    if (depth > DEEPEST) {
      throw new InputException("its records are nested deeper than the limit of " + DEEPEST);
    }
  }

  Stream<FbxRecord> all(String wanted) {
    return children.stream().filter(child -> child.name.equals(wanted));
  }

  FbxRecord child(String wanted) {
    return all(wanted).findFirst().orElse(ABSENT);
  }

  String text(int index) {
    return index < values.size() && values.get(index) instanceof String text ? text : "";
  }

  double number(int index, double usual) {
    return index < values.size() && values.get(index) instanceof Number number
        ? number.doubleValue()
        : usual;
  }

  long id(int index) {
    return index < values.size() && values.get(index) instanceof Number number
        ? number.longValue()
        : -1;
  }

  /** The array that this record holds; empty if none. */
  double[] array() {
    return !values.isEmpty() && values.get(0) instanceof Supplier<?> packed
        ? (double[]) packed.get()
        : children.isEmpty() ? new double[0] : child("a").array();
  }
}
