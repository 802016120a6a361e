package dev.depthgauge.cases.catalogue.builder;

import dev.depthgauge.api.Api;
import dev.depthgauge.api.ApiRules;
import dev.depthgauge.api.Topic;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.Suite;
import dev.depthgauge.result.Rule;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A rule, the parameters that it is tried over, and the check that tries it. */
public final class Family {
  private final String name;
  private final List<Product> products = new ArrayList<>();
  private final List<String> smoke = new ArrayList<>();
  private String text = "";
  private Topic topic = Topic.DEPTH_TEST;
  private BiConsumer<SceneBuilder, CaseContext> check =
      (builder, context) -> {
        throw new IllegalStateException("a family needs a check");
      };
  private BiPredicate<Params, ApiRules> applies = (params, rules) -> true;
  private boolean ownSize;
  private boolean shown;

  private record Product(Suite suite, Supplier<List<List<Params>>> axes) {}

  private Family(String name) {
    this.name = name;
  }

  public static Family family(String name) {
    return new Family(name);
  }

  /** States the rule, and the topic under which each specification has it. */
  public Family rule(String words, Topic subject) {
    text = words;
    topic = subject;
    return this;
  }

  public Rule rule(Api api) {
    return new Rule(name, text, api.rules().section(topic));
  }

  public String name() {
    return name;
  }

  /** Adds every combination of the axes to the standard suite. */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  public final Family over(List<Params>... axes) {
    products.add(new Product(Suite.STANDARD, () -> List.of(axes)));
    return this;
  }

  /**
   * Adds cases that are slow to list. They are listed only on demand, which a worker never does.
   */
  public Family over(Supplier<List<Params>> points) {
    products.add(new Product(Suite.STANDARD, () -> List.of(points.get())));
    return this;
  }

  /** Adds every combination of the axes to the full suite. */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  public final Family fullOver(List<Params>... axes) {
    products.add(new Product(Suite.FULL, () -> List.of(axes)));
    return this;
  }

  public Family fullOver(Supplier<List<Params>> points) {
    products.add(new Product(Suite.FULL, () -> List.of(points.get())));
    return this;
  }

  /** Names the cases of the smoke suite, by the part of their id after the family. */
  public Family smoke(String... labels) {
    smoke.addAll(List.of(labels));
    return this;
  }

  /** Leaves out of an API's suites the cases that would misuse it, or that it cannot express. */
  public Family where(BiPredicate<Params, ApiRules> test) {
    applies = test;
    return this;
  }

  /** Says that the check lays out its own target, so that other sizes would add nothing. */
  public Family ownSize() {
    ownSize = true;
    return this;
  }

  /** Keeps the pictures of the first smoke case even if it passes, as they show something. */
  public Family shown() {
    shown = true;
    return this;
  }

  public Family check(BiConsumer<SceneBuilder, CaseContext> body) {
    check = body;
    return this;
  }

  /** Checks one scene, pixel by pixel, against the reference. */
  public Family scene(Function<SceneBuilder, Scene> scene) {
    return check((builder, context) -> context.judge(scene.apply(builder)));
  }

  public void run(Params params, CaseContext context) {
    check.accept(new SceneBuilder(name, params, context.size()), context);
  }

  /** Whether the case at this point keeps its pictures even if it passes. */
  public boolean isShown(Params point) {
    return shown && point.label().equals(smoke.get(0));
  }

  /** The parameters of each of the family's cases in a suite. */
  public List<Params> points(Suite suite, Api api, List<Params> otherSizes) {
    ApiRules rules = api.rules();
    Set<String> quick = new HashSet<>(smoke);
    if (!rules.required().contains(DepthFormat.D24)) {
      // A device may lack 24-bit depth, so each smoke case is also run with a float format.
      smoke.forEach(
          label ->
              quick.add(
                  label.replaceFirst("\\bd24s8\\b", "d32fs8").replaceFirst("\\bd24\\b", "d32f")));
    }
    Map<String, Params> points = new LinkedHashMap<>();
    for (Product product : products) {
      if (product.suite() == Suite.STANDARD || suite == Suite.FULL) {
        expand(product.axes().get(), suite == Suite.SMOKE ? quick : null)
            .forEach(point -> points.putIfAbsent(point.label(), point));
      }
    }
    if (!points.keySet().containsAll(smoke)) {
      throw new IllegalStateException(name + " lacks some of its smoke cases " + smoke);
    }
    List<Params> cases = new ArrayList<>();
    for (Params point : points.values()) {
      if (point.existsIn(rules) && applies.test(point, rules)) {
        cases.add(point);
      }
    }
    if (suite == Suite.FULL && !ownSize) {
      for (Params small : points(Suite.SMOKE, api, List.of())) {
        otherSizes.forEach(size -> cases.add(small.and(size)));
      }
    }
    return cases;
  }

  /** Every combination of the axes, or only those with the wanted labels. */
  private static List<Params> expand(List<List<Params>> axes, @Nullable Set<String> wanted) {
    List<Params> points = List.of(Params.NONE);
    for (List<Params> axis : axes) {
      List<Params> longer = new ArrayList<>();
      for (Params point : points) {
        for (Params value : axis) {
          Params next = point.and(value);
          if (wanted == null || startsAny(next.label(), wanted)) {
            longer.add(next);
          }
        }
      }
      points = longer;
    }
    return points.stream()
        .filter(point -> point.possible() && (wanted == null || wanted.contains(point.label())))
        .toList();
  }

  private static boolean startsAny(String label, Set<String> labels) {
    for (String whole : labels) {
      if (whole.startsWith(label)) {
        return true;
      }
    }
    return false;
  }
}
