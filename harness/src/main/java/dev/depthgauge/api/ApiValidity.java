package dev.depthgauge.api;

import dev.depthgauge.scene.Misuse;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Resolve;
import dev.depthgauge.scene.step.Step;
import dev.depthgauge.text.Names;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Finds what one API forbids, or has no command for, in a scene that is valid as such. What only
 * some of its drivers lack is not looked for: that makes a skip.
 */
public final class ApiValidity {
  private ApiValidity() {}

  public static Optional<Misuse> firstMisuse(Scene scene, ApiRules rules) {
    for (int i = 0; i < scene.targets().size(); i++) {
      if (scene.targets().get(i).kind() == Target.Kind.WINDOW && !rules.windows()) {
        return Optional.of(
            new Misuse(
                Misuse.Part.TARGET,
                i,
                "kind",
                rules.title() + " has no depth buffer that belongs to a window"));
      }
    }
    for (int i = 0; i < scene.steps().size(); i++) {
      Step step = scene.steps().get(i);
      if (step instanceof Clear clear
          && !rules.clampsDepth()
          && (clear.depth() < 0 || clear.depth() > 1)) {
        return Optional.of(
            new Misuse(
                Misuse.Part.STEP,
                i,
                "depth",
                rules.title() + " forbids a clear to a depth outside 0 to 1"));
      } else if (step instanceof Resolve resolve
          && !rules.resolveModes().contains(resolve.mode())) {
        return Optional.of(
            new Misuse(
                Misuse.Part.STEP,
                i,
                "mode",
                lacks(rules, "resolve", resolve.mode(), rules.resolveModes())));
      }
    }
    return rules.readbacks().contains(scene.readback())
        ? Optional.empty()
        : Optional.of(
            new Misuse(
                Misuse.Part.READ,
                0,
                "path",
                lacks(rules, "readback", scene.readback(), rules.readbacks())));
  }

  private static String lacks(
      ApiRules rules, String thing, Enum<?> asked, Set<? extends Enum<?>> offered) {
    return rules.title()
        + " has no '"
        + Names.of(asked)
        + "' "
        + thing
        + "; valid there: "
        + offered.stream().map(Names::of).collect(Collectors.joining(", "));
  }
}
