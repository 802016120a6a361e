package dev.depthgauge.device.gl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.depthgauge.api.Api;
import dev.depthgauge.device.Device;
import dev.depthgauge.device.DeviceRequest;
import dev.depthgauge.device.Frame;
import dev.depthgauge.device.NoDeviceException;
import dev.depthgauge.device.open.Devices;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.scene.Read;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.Blend;
import dev.depthgauge.scene.draw.ClipPlane;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.FragmentState;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.draw.RasterState;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.draw.Stencil;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Copy;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.EndPass;
import dev.depthgauge.scene.step.Invalidate;
import dev.depthgauge.scene.step.Resolve;
import dev.depthgauge.scene.step.Sample;
import dev.depthgauge.scene.step.Step;
import dev.depthgauge.scene.step.Upload;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Each kind of step and target on a real driver, against pixels that are known without the
 * reference.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class StepsTest {
  private static final Size SIZE = new Size(16, 16);
  private static final Rect ALL = Rect.of(SIZE);
  private static final Rect PART = new Rect(3, 2, 5, 7);
  private static final Slice FIRST = Slice.FIRST;
  private static final Slice SECOND = Slice.of(1);
  private static final Target PLAIN = new Target(SIZE, DepthFormat.D24S8, 1);
  private static final Camera CAMERA = Camera.atOrigin(Lens.of(Projection.ORTHOGRAPHIC, -1, 1, 1));

  private Device device;

  @BeforeAll
  void open() {
    try {
      device = Devices.open(DeviceRequest.DEFAULT);
    } catch (NoDeviceException e) {
      abort(e.getMessage());
    }
  }

  @AfterAll
  void close() {
    if (device != null) {
      device.close();
    }
  }

  /** Covers the viewport at one window depth. */
  private static Draw sheet(int id, double depth) {
    Mesh mesh =
        Mesh.builder().grid(1, 1, (u, v) -> new Vec3(2 * u - 1, 2 * v - 1, 1 - 2 * depth)).build();
    return Draw.of(mesh, id, Projection.ORTHOGRAPHIC);
  }

  private Frame play(List<Target> targets, Slice read, Step... steps) {
    return device.render(
        new Scene(targets, CAMERA, List.of(steps), false, Read.USUAL).reading(read));
  }

  private Frame play(Target target, Step... steps) {
    return play(List.of(target), FIRST, steps);
  }

  private static void assertPixel(Frame frame, int x, int y, int id, double depth) {
    assertThat(frame.idAt(x, y)).as("id at %d, %d", x, y).isEqualTo(id);
    assertThat(frame.depthAt(x, y)).as("depth at %d, %d", x, y).isCloseTo(depth, within(2e-5));
  }

  /** One id and depth inside {@link #PART}, and another everywhere else. */
  private static void assertPart(Frame frame, int id, double depth, int otherId, double other) {
    for (int y = 0; y < frame.size().height(); y++) {
      for (int x = 0; x < frame.size().width(); x++) {
        boolean inside = PART.holds(x, y);
        assertPixel(frame, x, y, inside ? id : otherId, inside ? depth : other);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"LOAD", "ATTACHMENTS"})
  void clearsKeepToTheirRectangleAspectsAndMasks(Clear.Route route) {
    Clear all = Clear.of(FIRST, 1).with(route);
    Clear part = all.within(PART).to(0.25, 0x0f);
    assertPart(play(PLAIN, all, sheet(1, 0.5), part), 0, 0.25, 1, 0.5);
    assertPart(play(PLAIN, all, sheet(1, 0.5), part.only(Aspect.DEPTH)), 1, 0.25, 1, 0.5);
    Clear masked = part.with(new Clear.Masks(false, 0x03));
    Draw marked = sheet(2, 0.5).with(Stencil.test(DepthFunc.EQUAL, 0xa7, 0xff));
    assertPart(play(PLAIN, all, masked, marked), 2, 0.5, 0, 1);
    assertPart(play(PLAIN, all, masked.only(Aspect.STENCIL), marked), 2, 0.5, 0, 1);
  }

  @ParameterizedTest
  @CsvSource({"TEXTURE,1,3", "ARRAY,3,2", "CUBE,6,2"})
  void slicesAreApart(Target.Kind kind, int layers, int levels) {
    List<Target> targets = List.of(PLAIN.with(new Size(32, 32)).with(kind, layers, levels));
    for (int layer = 0; layer < layers; layer++) {
      Slice slice = new Slice(0, layer, 1);
      Slice other = new Slice(0, (layer + 1) % layers, layers == 1 ? 2 : 1);
      Frame frame =
          play(
              targets,
              slice,
              Clear.of(slice, 1),
              sheet(1, 0.5).on(slice),
              Clear.of(other, 0),
              new Upload(slice, PART, 0.125, 0, 0, 1));
      assertPart(frame, 1, 0.125, 1, 0.5);
    }
  }

  @Test
  void anImageClearTakesOneSlice() {
    Slice slice = new Slice(0, 1, 0);
    for (DepthFormat format : Api.GLES.rules().formats()) {
      List<Target> targets = List.of(PLAIN.with(format).with(Target.Kind.ARRAY, 2, 1));
      Step[] steps = {
        Clear.of(FIRST, 1),
        Clear.of(slice, 1),
        sheet(1, 0.5),
        sheet(1, 0.5).on(slice),
        Clear.of(slice, 0.25).with(Clear.Route.IMAGE)
      };
      assertPart(play(targets, slice, steps), 0, 0.25, 0, 0.25);
      assertPart(play(targets, FIRST, steps), 1, 0.5, 1, 0.5);
    }
  }

  @Test
  void drawsKeepToViewportScissorAndClipPlane() {
    Clear clear = Clear.of(FIRST, 1);
    Draw draw = sheet(1, 0.5);
    assertPart(play(PLAIN, clear, draw.with(RasterState.USUAL.withViewport(PART))), 1, 0.5, 0, 1);
    assertPart(play(PLAIN, clear, draw.with(RasterState.USUAL.withScissor(PART))), 1, 0.5, 0, 1);
    Frame cut =
        play(PLAIN, clear, draw.with(RasterState.USUAL.withClipPlane(new ClipPlane(1, 0, 0, 0))));
    assertPixel(cut, 7, 4, 0, 1);
    assertPixel(cut, 8, 4, 1, 0.5);
    assertPart(play(PLAIN, clear, draw), 1, 0.5, 1, 0.5);
  }

  @ParameterizedTest
  @CsvSource({
    "SHIFT_DEPTH,0.125,0.625,1",
    "SHIFT_DEPTH_GREATER,0.125,0.625,1",
    "SHIFT_DEPTH_LESS,-0.125,0.375,1",
    "SHIFT_DEPTH_UNCHANGED,0,0.5,1",
    "EARLY_TESTS,0,0.5,0.5"
  })
  void shadersShiftAndDiscard(Shader shader, float shift, double kept, double discarded) {
    Draw draw = sheet(1, 0.5).with(shader).with(FragmentState.USUAL.discarding(4).shifting(shift));
    Frame frame = play(PLAIN, Clear.of(FIRST, 1), draw);
    assertPixel(frame, 3, 0, 1, kept);
    assertPixel(frame, 4, 0, 0, discarded);
  }

  @ParameterizedTest
  @CsvSource({"OFF,0x0102f0", "OPAQUE,0x0102f0", "TRANSPARENT,0x102030", "ADD,0x1122ff"})
  void byteIdsBlend(Blend blend, int id) {
    Frame frame =
        play(
            PLAIN.with(Target.Colour.BYTES),
            Clear.of(FIRST, 1),
            sheet(0x102030, 0.5),
            sheet(0x0102f0, 0.25).with(blend));
    assertPixel(frame, 5, 5, id, 0.25);
  }

  @Test
  void windowsRenderbuffersAndDepthAloneAreDrawnTo() {
    Target renderbuffer = PLAIN.with(Target.Kind.RENDERBUFFER, 1, 1);
    Draw draw = sheet(7, 0.5).with(RasterState.USUAL.withScissor(PART));
    for (Target target : List.of(Target.window(), renderbuffer, PLAIN.with(Target.Colour.NONE))) {
      Frame frame =
          play(
              target,
              Clear.of(FIRST, 1),
              new EndPass(FIRST, EndPass.Kind.READBACK),
              draw,
              new Invalidate(FIRST, Aspect.STENCIL),
              new EndPass(FIRST, EndPass.Kind.FLUSH));
      assertPart(frame, target.has(Aspect.IDS) ? 7 : 0, 0.5, 0, 1);
    }
  }

  @ParameterizedTest
  @CsvSource({"RAW,0.25", "BLIT,0.25", "BLIT_FLIP_X,0.29", "BLIT_FLIP_Y,0.55"})
  void copiesMoveUploadedDepthBetweenEqualTargets(Copy.Method method, double corner) {
    for (DepthFormat format : Api.GLES.rules().formats()) {
      Frame frame =
          play(
              List.of(PLAIN.with(format), PLAIN.with(format)),
              SECOND,
              Clear.of(FIRST, 0),
              Clear.of(SECOND, 1),
              new Upload(FIRST, PART, 0.25, 0.01, 0.05, 1),
              Copy.of(FIRST, SECOND, PART, method).movedTo(9, 8));
      assertPixel(frame, 9, 8, 0, corner);
      assertPixel(frame, 8, 8, 0, 1);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"TEXTURE", "RENDERBUFFER"})
  void aResolveKeepsIdsAndNamesTheSamples(Target.Kind kind) {
    Frame frame =
        play(
            List.of(PLAIN.withSamples(4).with(kind, 1, 1), PLAIN),
            SECOND,
            Clear.of(FIRST, 1),
            Clear.of(SECOND, 0),
            sheet(1, 0.5).with(RasterState.USUAL.withScissor(PART)),
            new Resolve(FIRST, SECOND, Resolve.Mode.PLAIN));
    assertPart(frame, 0, 0.5, 0, 1);
    assertThat(frame.samples()).hasSize(4).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource({"TEXTURE,1", "ARRAY,2"})
  void aMapIsSampledAndCompared(Target.Kind kind, int layers) {
    List<Target> targets = List.of(PLAIN, PLAIN.with(new Size(32, 32)).with(kind, layers, 2));
    Slice map = new Slice(1, layers - 1, 1);
    Function<Sample, Frame> sampled =
        sample ->
            play(
                targets,
                FIRST,
                Clear.of(map, 0.75),
                Clear.of(map, 0.25).within(PART),
                Clear.of(FIRST, 1),
                sample);
    assertPart(sampled.apply(new Sample(map, FIRST, ALL, DepthFunc.LESS, 0.5f, 4)), 5, 1, 4, 1);
    assertPart(sampled.apply(new Sample(map, FIRST, PART, null, 0, 4)), 4, 0.25, 0, 1);
  }
}
