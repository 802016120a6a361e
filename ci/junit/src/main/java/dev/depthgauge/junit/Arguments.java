package dev.depthgauge.junit;

import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Names;
import java.util.function.Supplier;

/** Keeps the internal exception for bad input out of the API. */
final class Arguments {
  private Arguments() {}

  static <T> T checked(Supplier<T> value) {
    try {
      return value.get();
    } catch (InputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  static <E extends Enum<E>> E named(Class<E> type, String what, String name) {
    return checked(() -> Names.parse(type, what, name));
  }
}
