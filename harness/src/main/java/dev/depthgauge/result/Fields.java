package dev.depthgauge.result;

import com.fasterxml.jackson.databind.JsonNode;
import dev.depthgauge.text.InputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Typed access to one JSON object. A key that is absent takes a default; a wrong type is refused.
 */
record Fields(JsonNode node, String name) {
  Fields {
    if (!node.isObject() && !node.isMissingNode()) {
      throw new InputException(name + " must be an object");
    }
  }

  boolean has(String key) {
    return node.hasNonNull(key);
  }

  Fields require(String... keys) {
    for (String key : keys) {
      if (!has(key)) {
        throw new InputException(name + " lacks \"" + key + "\"");
      }
    }
    return this;
  }

  Fields object(String key) {
    return new Fields(node.path(key), "\"" + key + "\"");
  }

  String text(String key) {
    return has(key) ? typed(key, JsonNode::isTextual, "text").textValue() : "";
  }

  double number(String key) {
    return has(key)
        ? typed(
                key,
                value -> value.isNumber() && Double.isFinite(value.doubleValue()),
                "a finite number")
            .doubleValue()
        : 0;
  }

  int whole(String key) {
    return has(key)
        ? typed(
                key,
                value -> value.canConvertToExactIntegral() && value.canConvertToInt(),
                "a whole number")
            .intValue()
        : 0;
  }

  boolean flag(String key) {
    return has(key) && typed(key, JsonNode::isBoolean, "true or false").booleanValue();
  }

  <T> List<T> list(String key, Function<JsonNode, T> item) {
    List<T> items = new ArrayList<>();
    if (has(key)) {
      typed(key, JsonNode::isArray, "a list").forEach(element -> items.add(item.apply(element)));
    }
    return items;
  }

  <T> Map<String, T> map(String key, BiFunction<Fields, String, T> value) {
    Fields inner = object(key);
    Map<String, T> values = new LinkedHashMap<>();
    inner
        .node
        .fieldNames()
        .forEachRemaining(
            field -> {
              if (inner.has(field)) {
                values.put(field, value.apply(inner, field));
              }
            });
    return values;
  }

  private JsonNode typed(String key, Predicate<JsonNode> fits, String type) {
    JsonNode value = node.path(key);
    if (!fits.test(value)) {
      throw new InputException("\"" + key + "\" must be " + type + ", not " + value);
    }
    return value;
  }
}
