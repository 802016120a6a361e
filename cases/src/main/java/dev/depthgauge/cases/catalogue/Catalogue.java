package dev.depthgauge.cases.catalogue;

import dev.depthgauge.api.Api;
import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.Suite;
import dev.depthgauge.cases.catalogue.builder.Axes;
import dev.depthgauge.cases.catalogue.builder.Family;
import dev.depthgauge.cases.catalogue.builder.Params;
import dev.depthgauge.cases.catalogue.families.ClearFamilies;
import dev.depthgauge.cases.catalogue.families.ClipFamilies;
import dev.depthgauge.cases.catalogue.families.CopyFamilies;
import dev.depthgauge.cases.catalogue.families.CoverageFamilies;
import dev.depthgauge.cases.catalogue.families.DepthFamilies;
import dev.depthgauge.cases.catalogue.families.EarlyDepthFamilies;
import dev.depthgauge.cases.catalogue.families.FightFamilies;
import dev.depthgauge.cases.catalogue.families.FormatFamilies;
import dev.depthgauge.cases.catalogue.families.HierarchyFamilies;
import dev.depthgauge.cases.catalogue.families.OffsetFamilies;
import dev.depthgauge.cases.catalogue.families.PrecisionFamilies;
import dev.depthgauge.cases.catalogue.families.ReadbackFamilies;
import dev.depthgauge.cases.catalogue.families.SamplingFamilies;
import dev.depthgauge.cases.catalogue.families.ShaderFamilies;
import dev.depthgauge.cases.catalogue.families.StageFamilies;
import dev.depthgauge.cases.catalogue.families.StencilFamilies;
import dev.depthgauge.cases.catalogue.families.SurvivalFamilies;
import dev.depthgauge.cases.catalogue.families.TargetFamilies;
import dev.depthgauge.cases.catalogue.families.TestFamilies;
import dev.depthgauge.cases.catalogue.families.TestedClipFamilies;
import dev.depthgauge.cases.catalogue.random.Lacks;
import dev.depthgauge.cases.catalogue.random.RandomFamilies;
import dev.depthgauge.cases.catalogue.random.RandomSequences;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.text.Glob;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All built-in cases. */
public final class Catalogue {
  /** Odd sides, a tall view and full HD, for the full suite. */
  private static final List<Params> OTHER_SIZES =
      Axes.sizes(new Size(97, 61), new Size(255, 641), new Size(1024, 1024), new Size(1920, 1080));

  private static final Map<String, Family> FAMILIES = new LinkedHashMap<>();

  static {
    for (List<Family> group :
        List.of(
            FormatFamilies.all(),
            ReadbackFamilies.all(),
            DepthFamilies.all(),
            CoverageFamilies.all(),
            ClipFamilies.all(),
            TestFamilies.all(),
            OffsetFamilies.all(),
            ShaderFamilies.all(),
            RandomFamilies.all(),
            StageFamilies.all(),
            FightFamilies.all(),
            PrecisionFamilies.all(),
            ClearFamilies.all(),
            EarlyDepthFamilies.all(),
            HierarchyFamilies.all(),
            StencilFamilies.all(),
            SurvivalFamilies.all(),
            TargetFamilies.all(),
            CopyFamilies.all(),
            SamplingFamilies.all(),
            TestedClipFamilies.all(),
            List.of(RandomSequences.family()))) {
      group.forEach(family -> FAMILIES.put(family.name(), family));
    }
  }

  private Catalogue() {}

  /**
   * Does nothing but load this class, which builds the families. An idle thread calls it so that
   * the first case need not wait.
   */
  public static void load() {}

  /** The cases of a suite that apply to an API. */
  public static List<Case> cases(Suite suite, Api api) {
    List<Case> cases = new ArrayList<>();
    for (Family family : FAMILIES.values()) {
      for (Params point : family.points(suite, api, OTHER_SIZES)) {
        cases.add(new CatalogueCase(family.name(), point, family.isShown(point)));
      }
    }
    return cases;
  }

  public static List<Case> cases(Suite suite) {
    return cases(suite, Api.GL);
  }

  /** The first random sequences of a seed. */
  public static List<Case> soak(long seed, int count) {
    return soak(seed, count, Lacks.NONE);
  }

  /** The same, with a stand-in of another id for each sequence that needs what is lacking. */
  public static List<Case> soak(long seed, int count, Lacks lacks) {
    return RandomSequences.soak(seed, count, lacks).stream().map(Catalogue::sequence).toList();
  }

  private static Case sequence(Params point) {
    return new CatalogueCase(RandomSequences.FAMILY, point, false);
  }

  public static List<Case> select(@Nullable Suite suite, List<String> globs) {
    return select(suite, Api.GL, globs);
  }

  /**
   * The cases that match any glob, or the whole suite if there is none. With no suite, each glob
   * looks in the standard suite, then in the full one, and then for a random sequence of any seed,
   * so that every id can be rerun.
   */
  public static List<Case> select(@Nullable Suite suite, Api api, List<String> globs) {
    List<Case> usual = cases(suite == null ? Suite.STANDARD : suite, api);
    if (globs.isEmpty()) {
      return usual;
    }
    List<Case> pool = usual;
    Set<Case> soaked = new LinkedHashSet<>();
    Set<String> chosen = new HashSet<>();
    for (String text : globs) {
      List<String> ids = matching(usual, text);
      if (ids.isEmpty() && suite == null) {
        pool = pool.size() > usual.size() ? pool : cases(Suite.FULL, api);
        ids = matching(pool, text);
      }
      if (ids.isEmpty()) {
        soaked.add(
            RandomSequences.named(text)
                .filter(point -> suite == null)
                .map(Catalogue::sequence)
                .orElseThrow(() -> noMatch(suite, api, text)));
      }
      chosen.addAll(ids);
    }
    return Stream.concat(pool.stream().filter(item -> chosen.contains(item.id())), soaked.stream())
        .toList();
  }

  private static InputException noMatch(@Nullable Suite suite, Api api, String text) {
    return new InputException(
        "no case"
            + (suite == null ? "" : " of the " + Names.of(suite) + " suite")
            + (api == Api.GL ? "" : " for " + api.title())
            + " matches '"
            + text
            + "'; `depthgauge list"
            + (api == Api.GL ? "" : " --api " + Names.of(api))
            + "` shows the ids");
  }

  private static List<String> matching(List<Case> cases, String text) {
    return new Glob(text).select(cases.stream().map(Case::id).toList());
  }

  static Family family(String name) {
    return Objects.requireNonNull(FAMILIES.get(name), name);
  }
}
