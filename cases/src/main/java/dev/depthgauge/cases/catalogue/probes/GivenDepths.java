package dev.depthgauge.cases.catalogue.probes;

import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.Probes;
import dev.depthgauge.device.Frame;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.step.Draw;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Writes chosen float32 values straight to depth, with no vertex arithmetic in the way. */
public final class GivenDepths {
  /** Its matrices are exact, and it passes x and y through. */
  public static final Camera CAMERA = Camera.atOrigin(Lens.of(Projection.ORTHOGRAPHIC, -1, 1, 1));

  static final Probes PROBES = new Probes(32, 32);
  public static final int COUNT = PROBES.capacity();

  /** Far more than any format rounds by, and than any rasteriser may be off on a level surface. */
  private static final double ROUGHLY = 0x1p-7;

  private GivenDepths() {}

  public static float[] values(IntToDoubleFunction value) {
    float[] values = new float[COUNT];
    for (int i = 0; i < COUNT; i++) {
      values[i] = (float) value.applyAsDouble(i);
    }
    return values;
  }

  public static Draw draw(float[] values, int id) {
    return draw(PROBES.mesh(COUNT, (i, x, y, above) -> new Vec3(x, y, values[i])), id);
  }

  static Draw draw(Mesh mesh, int id) {
    return Draw.of(mesh, id, Projection.ORTHOGRAPHIC)
        .with(Shader.GIVEN_DEPTH)
        .with(DepthFunc.ALWAYS);
  }

  public static Scene scene(DepthFormat format, Draw... draws) {
    return Scene.of(PROBES.size(), format, CAMERA, draws);
  }

  /** Writes the values, judges the frame, and returns what is stored for each. */
  public static int[] store(CaseContext context, DepthFormat format, float[] values) {
    Frame frame = context.judgeAndKeep("", scene(format, draw(values, 1)));
    return IntStream.range(0, COUNT).map(i -> frame.depth()[PROBES.pixel(i)]).toArray();
  }

  /** Whether what a shader writes reaches the buffer at all, however imprecisely. */
  public static boolean arrive(CaseContext context, DepthFormat format) {
    float[] values = values(i -> (i + 0.5) / COUNT);
    Frame frame = context.renderer().render(scene(format, draw(values, 1)));
    return IntStream.range(0, COUNT)
            .filter(
                i ->
                    Math.abs(frame.encoding().decode(frame.depth()[PROBES.pixel(i)]) - values[i])
                        < ROUGHLY)
            .count()
        > COUNT / 2;
  }

  /** The encoding that the driver grants for a format. */
  public static Encoding granted(CaseContext context, DepthFormat format) {
    return context.renderer().render(scene(format)).storage();
  }
}
