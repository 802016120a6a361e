package dev.depthgauge.cases.catalogue.builder;

import dev.depthgauge.api.ApiRules;
import dev.depthgauge.cases.fight.Settings;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Transform;
import dev.depthgauge.scene.Readback;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.draw.DepthRange;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * One point in a family's product of parameters.
 *
 * @param label its part of the case id
 */
public record Params(String label, Map<String, Object> values) implements Serializable {
  static final Params NONE = new Params("", Map.of());

  /** Names and values in turn. */
  public static Params of(String label, Object... namesAndValues) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      values.put((String) namesAndValues[i], namesAndValues[i + 1]);
    }
    return new Params(label, values);
  }

  public Params and(Params more) {
    Map<String, Object> both = new LinkedHashMap<>(values);
    both.putAll(more.values);
    return new Params(
        label.isEmpty() || more.label.isEmpty() ? label + more.label : label + "/" + more.label,
        both);
  }

  public double number(String name) {
    return ((Number) Objects.requireNonNull(values.get(name), name)).doubleValue();
  }

  public <T> Optional<T> find(Class<T> type) {
    return values.values().stream().filter(type::isInstance).map(type::cast).findFirst();
  }

  public <T> T get(Class<T> type) {
    return find(type)
        .orElseThrow(() -> new IllegalStateException(label + " has no " + type.getSimpleName()));
  }

  public DepthFormat format() {
    return get(DepthFormat.class);
  }

  public DepthRange range() {
    return new DepthRange((float) number("rangeNear"), (float) number("rangeFar"));
  }

  public Projection projection() {
    return find(Projection.class).orElse(Projection.STANDARD);
  }

  /** Near 0.1 and far 1e4, with separate matrices, unless the parameters say otherwise. */
  public Settings settings() {
    boolean planes = values.containsKey("near");
    return Settings.of(
            projection(), format(), planes ? number("near") : 0.1, planes ? number("far") : 1e4)
        .with(find(Transform.class).orElse(Transform.SEPARATE));
  }

  /** Whether an API has the format and the way of reading. */
  boolean existsIn(ApiRules rules) {
    return find(DepthFormat.class).map(rules.formats()::contains).orElse(true)
        && find(Readback.class).map(rules.readbacks()::contains).orElse(true);
  }

  /** Whether the projection exists with these planes. */
  boolean possible() {
    return !values.containsKey("far")
        || Double.isFinite(number("far"))
        || projection().allowsInfiniteFar();
  }
}
