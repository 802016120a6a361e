package dev.depthgauge.cases.legal;

import dev.depthgauge.projection.Lens;
import dev.depthgauge.scene.Draw;
import dev.depthgauge.scene.PolygonOffset;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.Shader;
import java.util.Arrays;

/** The model's rasteriser: coverage in integers from snapped corners, planes in float32. */
final class ModelTriangle {
  private final Choices fp;
  private final float[][] corners;
  private final long grid;
  private final long[] x = new long[3];
  private final long[] y = new long[3];
  private final float x0;
  private final float y0;
  private final float dx1;
  private final float dy1;
  private final float dx2;
  private final float dy2;
  private final float area;

  ModelTriangle(Choices fp, float[]... corners) {
    this.fp = fp;
    this.corners = corners;
    grid = 1L << fp.subpixelBits();
    float[][] used = new float[3][];
    for (int i = 0; i < 3; i++) {
      x[i] = snap(corners[i][0]);
      y[i] = snap(corners[i][1]);
      used[i] =
          fp.setsUpSnapped() ? new float[] {(float) x[i] / grid, (float) y[i] / grid} : corners[i];
    }
    x0 = used[0][0];
    y0 = used[0][1];
    dx1 = fp.sub(used[1][0], x0);
    dy1 = fp.sub(used[1][1], y0);
    dx2 = fp.sub(used[2][0], x0);
    dy2 = fp.sub(used[2][1], y0);
    area = cross(dx1, dy2, dx2, dy1);
  }

  private long snap(float position) {
    return (long) Math.floor((double) position * grid + (fp.snapsDown() ? 0 : 0.5));
  }

  private float cross(float a, float b, float c, float d) {
    return fp.mad(a, b, -fp.mul(c, d));
  }

  void draw(Scene scene, Draw draw, int index, double[] sample, ModelBuffer buffer) {
    long turn = Long.signum((x[1] - x[0]) * (y[2] - y[0]) - (x[2] - x[0]) * (y[1] - y[0]));
    if (turn == 0 || (draw.has(Draw.Flag.CULL_BACK_FACES) && (turn > 0) == scene.upperLeft())) {
      return;
    }
    Attribute depth = new Attribute(2);
    Attribute inverseW = new Attribute(3);
    float offset = offset(draw.offset(), depth, buffer);
    int id = draw.id() + draw.idStep() * index;
    for (int row = first(y); row <= last(y, scene.size().height()); row++) {
      for (int column = first(x); column <= last(x, scene.size().width()); column++) {
        if (covers((long) ((column + sample[0]) * grid), (long) ((row + sample[1]) * grid), turn)) {
          float px = (float) (column + sample[0]);
          float py = (float) (row + sample[1]);
          float z = fp.add(depth.at(px, py), offset);
          if (draw.has(Draw.Flag.DEPTH_CLAMP) && draw.shader() != Shader.LOG_DEPTH) {
            z =
                Math.max(
                    Math.min(draw.range().near(), draw.range().far()),
                    Math.min(Math.max(draw.range().near(), draw.range().far()), z));
          }
          float written =
              switch (draw.shader()) {
                case GIVEN_DEPTH -> (float) draw.mesh().coordinate(3 * index + 2, 2);
                case LOG_DEPTH -> logDepth(scene.camera().lens(), inverseW.at(px, py));
                default -> z;
              };
          buffer.write(
              draw,
              row * scene.size().width() + column,
              written,
              draw.shader() == Shader.SHOW_FRAG_COORD ? Float.floatToIntBits(z) : id);
        }
      }
    }
  }

  private float logDepth(Lens lens, float inverseW) {
    return fp.mul(
        fp.round(Math.log(fp.mul(inverseW, (float) lens.near())) / Math.log(2)),
        (float) (-Math.log(2) / lens.logRange()));
  }

  private float offset(PolygonOffset offset, Attribute depth, ModelBuffer buffer) {
    if (!offset.enabled()) {
      return 0;
    }
    float slope =
        fp.slopeIsLength()
            ? fp.round(Math.hypot(depth.alongX, depth.alongY))
            : Math.max(Math.abs(depth.alongX), Math.abs(depth.alongY));
    float amount =
        fp.mad(
            slope,
            offset.factor(),
            fp.mul(
                buffer.offsetUnit(Math.max(corners[0][2], Math.max(corners[1][2], corners[2][2]))),
                offset.units()));
    return offset.clamp() > 0
        ? Math.min(amount, offset.clamp())
        : offset.clamp() < 0 ? Math.max(amount, offset.clamp()) : amount;
  }

  private int first(long[] positions) {
    return (int) Math.max(0, Arrays.stream(positions).min().orElseThrow() / grid - 1);
  }

  private int last(long[] positions, int side) {
    return (int)
        Math.min(side - 1, Math.max(positions[0], Math.max(positions[1], positions[2])) / grid);
  }

  private boolean covers(long px, long py, long turn) {
    for (int i = 0; i < 3; i++) {
      long dx = turn * (x[(i + 1) % 3] - x[i]);
      long dy = turn * (y[(i + 1) % 3] - y[i]);
      long side = dx * (py - y[i]) - dy * (px - x[i]);
      if (side < 0 || (side == 0 && (dy > 0 || (dy == 0 && dx > 0)))) {
        return false;
      }
    }
    return true;
  }

  private final class Attribute {
    private final float start;
    private final float rise1;
    private final float rise2;
    private final float alongX;
    private final float alongY;
    private final float atOrigin;

    Attribute(int component) {
      start = corners[0][component];
      rise1 = fp.sub(corners[1][component], start);
      rise2 = fp.sub(corners[2][component], start);
      alongX = fp.div(cross(rise1, dy2, rise2, dy1), area);
      alongY = fp.div(cross(rise2, dx1, rise1, dx2), area);
      atOrigin = fp.mad(-alongY, y0, fp.mad(-alongX, x0, start));
    }

    float at(float px, float py) {
      float dx = fp.sub(px, x0);
      float dy = fp.sub(py, y0);
      return switch (fp.origin()) {
        case WINDOW -> fp.mad(alongY, py, fp.mad(alongX, px, atOrigin));
        case VERTEX -> fp.mad(alongY, dy, fp.mad(alongX, dx, start));
        case BARYCENTRIC ->
            fp.mad(
                fp.div(cross(dx1, dy, dx, dy1), area),
                rise2,
                fp.mad(fp.div(cross(dx, dy2, dx2, dy), area), rise1, start));
      };
    }
  }
}
