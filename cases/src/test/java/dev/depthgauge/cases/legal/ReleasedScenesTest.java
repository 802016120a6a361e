package dev.depthgauge.cases.legal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.api.Api;
import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.Suite;
import dev.depthgauge.cases.catalogue.Catalogue;
import dev.depthgauge.device.Device;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.Frame;
import dev.depthgauge.device.MissingFeatureException;
import dev.depthgauge.device.Needs;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.SamplePosition;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.text.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Users' baselines hold released ids, so each must keep its scenes. For each API, a fixture has a
 * line for every id of the full suite and for the start of one soak: the id, how many scenes the
 * case renders, and a digest of them all. Some cases choose a scene by what the one before showed,
 * so those run on a model GPU, which draws the same on every machine.
 *
 * <p>A released line never changes. {@code -Dpin} adds lines for the ids that have none.
 */
class ReleasedScenesTest {
  private static final Path FIXTURES = Path.of("src/test/resources/released-scenes");
  private static final Size SIZE = new Size(96, 64);

  /** The families that choose a scene by what the one before showed. */
  private static final Pattern ADAPTIVE =
      Pattern.compile(
          "fight/|precision/|format/|offset/(unit|exponent)|coverage/subpixel|clip-control/reversed-prec");

  private static final Set<String> GL_IDS =
      Catalogue.cases(Suite.FULL, Api.GL).stream().map(Case::id).collect(Collectors.toSet());

  @ParameterizedTest
  @EnumSource
  void everyReleasedIdIsStillThereWithAllItsScenes(Api api) throws IOException {
    Map<String, Case> cases = new LinkedHashMap<>();
    Stream.concat(Catalogue.cases(Suite.FULL, api).stream(), Catalogue.soak(7, 100).stream())
        .forEach(item -> cases.put(item.id(), item));
    Path fixture = FIXTURES.resolve(Names.of(api) + ".txt");
    List<String> released = Files.readAllLines(fixture);
    if (Boolean.getBoolean("pin")) {
      List<String> ids = released.stream().map(ReleasedScenesTest::idOf).toList();
      Stream<String> added =
          List.copyOf(cases.values()).parallelStream()
              .filter(item -> !ids.contains(item.id()))
              .map(item -> lineOf(item, api));
      Files.write(fixture, Stream.concat(released.stream(), added).toList());
      return;
    }

    assertThat(released).hasSizeGreaterThan(4000);
    assertThat(
            released.parallelStream()
                .filter(
                    line -> {
                      Case item = cases.get(idOf(line));
                      return item == null || !line.equals(lineOf(item, api));
                    }))
        .as("ids that are gone or have other scenes")
        .isEmpty();
  }

  private static String idOf(String line) {
    return line.substring(0, line.indexOf(' '));
  }

  private static String lineOf(Case item, Api api) {
    boolean adaptive = ADAPTIVE.matcher(item.id()).lookingAt();
    if (adaptive && api != Api.GL && GL_IDS.contains(item.id())) {
      // These take the most time, and no API has a way of its own through them.
      return item.id() + " as on OpenGL";
    }
    DigestingDevice device = new DigestingDevice(ModelGpu.of(api), adaptive);
    try {
      item.run(new UnjudgedContext(device, item));
    } catch (MissingFeatureException e) {
      // The scene that needs the feature is in the digest already.
    }
    return item.id() + " " + device.scenes + " " + device.digest.text();
  }

  /** Leaves out the comparison with the reference, which takes time and chooses no scene. */
  private static final class UnjudgedContext extends CaseContext {
    UnjudgedContext(Device device, Case item) {
      super(device, item.size(SIZE));
    }

    @Override
    public Frame judgeAndKeep(String name, Scene scene) {
      return renderer().render(scene);
    }
  }

  /** Digests each scene, and answers with a model GPU's frame or, to save time, a blank one. */
  private static final class DigestingDevice implements Device {
    private final Device gpu;
    private final boolean draws;
    private final SceneDigest digest = new SceneDigest();
    private int scenes;

    DigestingDevice(Device gpu, boolean draws) {
      this.gpu = gpu;
      this.draws = draws;
    }

    @Override
    public DeviceInfo info() {
      return gpu.info();
    }

    @Override
    public Frame render(Scene scene) {
      digest.add(scene);
      scenes++;
      Needs.require(scene, info());
      if (draws) {
        return gpu.render(scene);
      }
      Encoding encoding = scene.target().format().encoding();
      int[] zeros = new int[scene.size().pixels()];
      List<SamplePosition> samples =
          scene.samples() == 1 ? List.of() : ModelMemory.positions(scene.samples());
      return new Frame(scene.size(), encoding, encoding, zeros, zeros, samples, 0);
    }
  }
}
