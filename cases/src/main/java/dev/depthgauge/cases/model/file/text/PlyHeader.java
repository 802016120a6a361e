package dev.depthgauge.cases.model.file.text;

import dev.depthgauge.cases.model.file.input.Scalar;
import dev.depthgauge.cases.model.file.input.TextLines;
import dev.depthgauge.text.InputException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a PLY says that it holds.
 *
 * @param order the byte order of the body; null for text
 */
record PlyHeader(@Nullable ByteOrder order, List<Element> elements) {
  record Element(String name, long count, List<Field> fields) {}

  /** A property; a list if it has a type for its length. */
  record Field(String name, Scalar type, @Nullable Scalar length) {}

  /** Reads up to and with the line {@code end_header}. */
  static PlyHeader read(TextLines text) {
    if (!text.next() || !text.word().equalsIgnoreCase("ply")) {
      throw new InputException("it is not a PLY model: it does not start with 'ply'");
    }
    ByteOrder order = null;
    List<Element> elements = new ArrayList<>();
    while (text.next()) {
      switch (text.word().toLowerCase(Locale.ROOT)) {
        case "format" -> order = order(text);
        case "element" ->
            elements.add(
                new Element(text.word().toLowerCase(Locale.ROOT), count(text), new ArrayList<>()));
        case "property" -> {
          if (elements.isEmpty()) {
            throw text.error("a property comes before any element");
          }
          elements.get(elements.size() - 1).fields.add(field(text));
        }
        case "end_header" -> {
          return new PlyHeader(order, elements);
        }
        default -> {} // Comments, which some exporters write without the keyword.
      }
    }
    throw text.error("the file is truncated: it ends without 'end_header'");
  }

  long count(String name) {
    return elements.stream()
        .filter(element -> element.name.equals(name))
        .mapToLong(Element::count)
        .sum();
  }

  private static long count(TextLines text) {
    String word = text.word();
    if (!word.matches("\\d{1,15}")) {
      throw text.error(TextLines.quoted(word) + " is not a count");
    }
    return Long.parseLong(word);
  }

  private static @Nullable ByteOrder order(TextLines text) {
    String word = text.word();
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "ascii" -> null;
      case "binary_little_endian" -> ByteOrder.LITTLE_ENDIAN;
      case "binary_big_endian" -> ByteOrder.BIG_ENDIAN;
      default -> throw text.error("unknown format " + TextLines.quoted(word));
    };
  }

  private static Field field(TextLines text) {
    String first = text.word();
    Scalar length = first.equalsIgnoreCase("list") ? type(text, text.word()) : null;
    Scalar type = type(text, length == null ? first : text.word());
    return new Field(text.word().toLowerCase(Locale.ROOT), type, length);
  }

  private static Scalar type(TextLines text, String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "char", "int8" -> Scalar.INT8;
      case "uchar", "uint8" -> Scalar.UINT8;
      case "short", "int16" -> Scalar.INT16;
      case "ushort", "uint16" -> Scalar.UINT16;
      case "int", "int32" -> Scalar.INT32;
      case "uint", "uint32" -> Scalar.UINT32;
      case "float", "float32" -> Scalar.FLOAT32;
      case "double", "float64" -> Scalar.FLOAT64;
      default -> throw text.error("unknown type " + TextLines.quoted(word));
    };
  }
}
