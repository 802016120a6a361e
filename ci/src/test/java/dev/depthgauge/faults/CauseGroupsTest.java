package dev.depthgauge.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.Suite;
import dev.depthgauge.cases.catalogue.Catalogue;
import dev.depthgauge.cases.repro.Diagnosis;
import dev.depthgauge.cases.repro.ExplainedCase;
import dev.depthgauge.cases.repro.Trials;
import dev.depthgauge.device.Device;
import dev.depthgauge.device.DeviceRequest;
import dev.depthgauge.device.NoDeviceException;
import dev.depthgauge.device.open.Devices;
import dev.depthgauge.reports.findings.FindingGroup;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.Readback;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.step.Draw;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With faults planted in llvmpipe, cases find their causes, and the groups name them. */
class CauseGroupsTest {
  private static final Size SIZE = new Size(96, 64);
  private static final Duration AMPLE = Duration.ofHours(1);
  private static final List<Case> OF_READING =
      smoke("format", "readback", "depth/facing", "multisample", "target/array-layers");

  private static Device llvmpipe;

  @BeforeAll
  static void open() {
    try {
      llvmpipe = Devices.open(DeviceRequest.DEFAULT.withDevice("llvmpipe"));
    } catch (NoDeviceException e) {
      assumeTrue(false, e.getMessage());
    }
  }

  @AfterAll
  static void close() {
    if (llvmpipe != null) {
      llvmpipe.close();
    }
  }

  private static Device planted(String... faults) {
    Device device = llvmpipe;
    for (String name : faults) {
      device = Fault.named(name).plant(device, 256);
    }
    return device;
  }

  /** As on virgl: all that is copied to the host from d24 loses its low 8 bits. */
  private static Device misreading(Device device, Predicate<Scene> when) {
    return Layer.frames(
            (scene, frame) ->
                scene.target().format() == DepthFormat.D24 && when.test(scene)
                    ? FrameChanges.codes(frame, (pixel, code) -> code & ~0xff)
                    : frame)
        .over(device);
  }

  private static CaseResult run(Case item, Device device) {
    return CaseContext.run(item, device, SIZE).result();
  }

  private static List<FindingGroup> groups(Device device, List<Case> cases) {
    return FindingGroup.ofFindings(
        cases.stream().map(item -> run(new ExplainedCase(item, AMPLE), device)).toList());
  }

  private static List<Case> smoke(String... globs) {
    return Catalogue.select(Suite.SMOKE, List.of(globs));
  }

  @Test
  void threeDefectsOfASoakAreThreeGroupsAndAFamilyJoinsItsOwn() {
    List<FindingGroup> groups =
        groups(
            planted("discard-ignored", "write-mask-ignored", "upload-ignores-origin"),
            Stream.concat(smoke("target/upload").stream(), Catalogue.soak(1, 30).stream())
                .toList());

    assertThat(groups)
        .extracting(group -> group.summary().replaceFirst(" leaves .*", ""))
        .containsExactlyInAnyOrder(
            "A draw with discard", "A draw with depth writes off", "An upload");
    assertThat(groups)
        .filteredOn(group -> group.summary().contains("in 2 families"))
        .singleElement()
        .matches(group -> group.example().family().equals("target/upload"));
  }

  @Test
  void casesWhoseDrawsAreLostAreOneGroup() {
    Device device =
        Layer.scenes(
                scene ->
                    scene.withSteps(
                        scene.steps().stream().filter(step -> !(step instanceof Draw)).toList()))
            .over(llvmpipe);

    assertThat(groups(device, OF_READING))
        .extracting(FindingGroup::summary)
        .singleElement()
        .asString()
        .startsWith("Nothing was drawn: ");
  }

  @Test
  void casesWhoseDepthIsConstantLeadInOneGroup() {
    Fault fault = Fault.named("depth-is-constant");

    assertThat(groups(fault.plant(llvmpipe, fault.smallest()), OF_READING).get(0).summary())
        .startsWith("Depth is constant: ");
  }

  @Test
  void aLossThatShowsAtTheNextDrawIsOneGroup() {
    assertThat(groups(planted("flush-loses-depth"), Catalogue.soak(1, 60)))
        .extracting(FindingGroup::summary)
        .singleElement()
        .asString()
        .startsWith("A draw after the end of a pass leaves wrong depth");
  }

  @Test
  void theSearchChangesNothingButFactsAndDrawsOnlyForAFindingInTime() {
    List<Scene> drawn = new ArrayList<>();
    Device device =
        Layer.frames(
                (scene, frame) -> {
                  drawn.add(scene);
                  return frame;
                })
            .over(planted("discard-ignored"));
    List<Status> statuses = new ArrayList<>();
    for (Case item : Catalogue.soak(1, 8)) {
      drawn.clear();
      CaseResult plain = run(item, device);
      int own = drawn.size();
      assertThat(run(new ExplainedCase(item, Duration.ZERO), device).evidence())
          .isEqualTo(plain.evidence());
      assertThat(drawn).hasSize(2 * own);

      CaseResult explained = run(new ExplainedCase(item, AMPLE), device);
      boolean fails = plain.status() == Status.FAIL;
      assertThat(explained)
          .usingRecursiveComparison()
          .ignoringFields("evidence.facts", "execution.seconds")
          .isEqualTo(plain);
      assertThat(explained.evidence().facts().containsKey("faultyStep")).isEqualTo(fails);
      assertThat(drawn.size() > 3 * own).isEqualTo(fails);
      statuses.add(plain.status());
    }
    assertThat(statuses).contains(Status.PASS, Status.FAIL);
  }

  @Test
  void anExplainedCaseHandsOnEveryQuestion() throws NoSuchMethodException {
    for (Method method : Case.class.getMethods()) {
      assertThat(ExplainedCase.class.getMethod(method.getName(), method.getParameterTypes()))
          .matches(own -> own.getDeclaringClass() == ExplainedCase.class);
    }
  }

  @Test
  void aWrongReadbackComesFirstAndHoldsOnlyWhatItMayExplain() {
    List<FindingGroup> groups =
        groups(
            misreading(planted("discard-ignored", "d16-blit-lost"), scene -> true),
            Stream.concat(OF_READING.stream(), smoke("early/discard", "copy/blit").stream())
                .toList());

    FindingGroup first = groups.get(0);
    assertThat(first.summary())
        .matches(
            "Readback of d24 is wrong: pixel .* reads as 0x\\w+00 .* by the path 'native', and"
                + " rightly as .* by the path 'texture'\\. It may explain \\d+ cases, in 6 families .*");
    assertThat(first.example().id()).isEqualTo("format/storage/d24");
    assertThat(first.cases()).allMatch(one -> one.param("format").equals("d24"));
    assertThat(groups.stream().skip(1).flatMap(group -> group.cases().stream()))
        .extracting(one -> one.family() + " " + one.param("format"))
        .contains("early/discard d24", "copy/blit d16")
        .allMatch(name -> name.matches("early/discard .*|copy/blit d16"));
  }

  @Test
  void aReadbackThatIsWrongAtOneWidthIsProvedByTheCaseItself() {
    Device device = misreading(llvmpipe, scene -> scene.size().width() == 67);

    assertThat(groups(device, smoke("depth/large-target")).get(0).summary())
        .startsWith("Readback of d24 is wrong: ")
        .contains(" of depth/large-target/d24/67x2051 reads as ");
  }

  @Test
  void wrongSamplingIsBlamedOnItsOwnPath() {
    Device device =
        Layer.frames(
                (scene, frame) ->
                    scene.readback() == Readback.TEXTURE
                        ? FrameChanges.floats(frame, depth -> depth * 0.99)
                        : frame)
            .over(llvmpipe);

    assertThat(groups(device, OF_READING))
        .singleElement()
        .satisfies(
            group -> {
              assertThat(group.summary()).contains("by the path 'texture', and rightly as");
              assertThat(group.cases())
                  .allMatch(
                      one -> one.id().matches("multisample/.*|readback/agreement/texture/.*"));
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"storage-drops-low-bits", "storage-bias", "storage-float-as-fixed"})
  void readbackIsNotBlamedWhereItsPathsAgree(String fault) {
    assertThat(groups(planted(fault), OF_READING))
        .isNotEmpty()
        .noneMatch(group -> group.summary().contains("Readback"));
  }

  @Test
  void readbackIsNotBlamedForAFaultThatComesAndGoes() {
    int[] frames = {0};
    Device device = misreading(llvmpipe, scene -> frames[0]++ % 3 == 0);

    assertThat(groups(device, smoke("format/storage/d24", "depth/facing")))
        .isNotEmpty()
        .noneMatch(group -> group.summary().contains("Readback"));
  }

  @Test
  void aBugReportBlamesTheReadbackAndNotTheFirstStep() {
    Trials trials = new Trials(misreading(llvmpipe, scene -> true));
    Case item = smoke("format/storage/d24").get(0);

    Diagnosis diagnosis =
        Diagnosis.of(
            trials,
            trials.run(item, SIZE).failing().orElseThrow(),
            item.rule(llvmpipe.info().api()),
            () -> false);

    assertThat(diagnosis.symptom())
        .isEqualTo("wrong depth from reading by the path 'native' (d24)");
  }
}
