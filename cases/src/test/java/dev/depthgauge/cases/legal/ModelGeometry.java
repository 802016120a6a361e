package dev.depthgauge.cases.legal;

import dev.depthgauge.projection.Vec3;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.draw.ClipPlane;
import dev.depthgauge.scene.draw.DepthRange;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.step.Draw;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The model's vertex shader, clipper and viewport. A vertex is x, y, z, w and its clip distance in
 * clip space, and x, y, z, 1 / w and the distance over w in the window.
 */
final class ModelGeometry {
  private static final int COMPONENTS = 5;

  private final Choices choices;
  private final Alu alu;
  private final Scene scene;
  private final Draw draw;
  private final float[] first;
  private final float[] second;
  private final Rect viewport;
  private final boolean remaps;

  ModelGeometry(Choices choices, Scene scene, Draw draw) {
    this.choices = choices;
    this.scene = scene;
    this.draw = draw;
    alu = choices.alu();
    first = scene.camera().toEye().toFloats();
    second = draw.toClip(scene.camera()).toFloats();
    viewport = draw.rasterState().viewport(scene.size(draw.slice()));
    remaps = choices.has(Trait.REMAPS_DEPTH) && !scene.zeroToOne();
  }

  /** The pieces of one triangle of the mesh that are left to rasterise. */
  List<ModelTriangle> pieces(int triangle) {
    List<float[]> corners = IntStream.range(0, 3).mapToObj(k -> shade(3 * triangle + k)).toList();
    List<float[]> window = clip(corners).stream().map(this::toWindow).toList();
    List<ModelTriangle> pieces = new ArrayList<>();
    for (int k = 2; k < window.size(); k++) {
      float[][] piece = {window.get(0), window.get(k - 1), window.get(k)};
      ModelTriangle set =
          new ModelTriangle(
              choices,
              piece,
              choices.has(Quirk.UNCLIPPED_PLANES)
                  ? corners.stream().map(this::toWindow).toArray(float[][]::new)
                  : piece);
      boolean back = (set.turn > 0) == scene.upperLeft();
      if (set.turn != 0 && !(back && draw.has(Draw.Flag.CULL_BACK_FACES))) {
        pieces.add(set);
      }
    }
    return pieces;
  }

  private float[] shade(int vertex) {
    Alu shader = choices.shaderAlu();
    Mesh mesh = draw.mesh();
    Vec3 origin = scene.camera().origin();
    float[] position = {
      (float) (mesh.coordinate(vertex, 0) - origin.x()),
      (float) (mesh.coordinate(vertex, 1) - origin.y()),
      draw.shader() == Shader.GIVEN_DEPTH ? 0 : (float) (mesh.coordinate(vertex, 2) - origin.z()),
      1
    };
    float[] eye = shader.transform(position, first);
    boolean regroups = choices.has(Quirk.MATRICES_FIRST);
    float[] clip =
        Arrays.copyOf(
            regroups
                ? shader.transform(position, shader.compose(first, second))
                : shader.transform(eye, second),
            COMPONENTS);
    if (remaps) {
      clip[2] = shader.mul(shader.add(clip[2], clip[3]), 0.5f);
    }
    ClipPlane plane = draw.rasterState().clipPlane();
    if (plane != null) {
      float[] weights = {plane.x(), plane.y(), plane.z(), plane.w()};
      float[] inWorld = new float[4];
      for (int row = 0; regroups && row < 4; row++) {
        inWorld[row] = shader.dot(weights, first, 4 * row, 1);
      }
      clip[4] = regroups ? shader.dot(position, inWorld, 0, 1) : shader.dot(eye, weights, 0, 1);
    }
    return clip;
  }

  private List<float[]> clip(List<float[]> polygon) {
    if (!draw.has(Draw.Flag.DEPTH_CLAMP)) {
      polygon = cut(cut(polygon, 2, 1, remaps || scene.zeroToOne() ? 0 : 1), 2, -1, 1);
    }
    if (!choices.has(Trait.CLIPS_BY_DISCARD)) {
      polygon = cut(polygon, 4, 1, 0);
    }
    for (int side = 0; side < 4; side++) {
      polygon = cut(polygon, side / 2, side % 2 == 0 ? 1 : -1, choices.guardBand());
    }
    return polygon;
  }

  /** Keeps the part where sign × the component + reach × w is not negative. */
  private List<float[]> cut(List<float[]> polygon, int component, float sign, float reach) {
    List<float[]> kept = new ArrayList<>();
    for (int i = 0; i < polygon.size(); i++) {
      float[] a = polygon.get(i);
      float[] b = polygon.get((i + 1) % polygon.size());
      float da = alu.mad(a[3], reach, sign * a[component]);
      float db = alu.mad(b[3], reach, sign * b[component]);
      if (da >= 0) {
        kept.add(a);
      }
      if ((da >= 0) != (db >= 0)) {
        boolean fromA = (da >= 0) == choices.has(Trait.CUTS_FROM_INSIDE);
        kept.add(fromA ? between(a, b, da, db) : between(b, a, db, da));
      }
    }
    return kept;
  }

  private float[] between(float[] from, float[] to, float atFrom, float atTo) {
    float t = alu.div(atFrom, alu.sub(atFrom, atTo));
    float[] vertex = new float[COMPONENTS];
    for (int k = 0; k < COMPONENTS; k++) {
      vertex[k] =
          choices.has(Trait.WEIGHTED_CUT)
              ? alu.mad(t, to[k], alu.mul(alu.sub(1, t), from[k]))
              : alu.mad(t, alu.sub(to[k], from[k]), from[k]);
    }
    return vertex;
  }

  private float[] toWindow(float[] clip) {
    float halfWidth = viewport.width() / 2f;
    float halfHeight = viewport.height() / 2f;
    DepthRange range = draw.range();
    float span = alu.sub(range.far(), range.near());
    float z = alu.div(clip[2], clip[3]);
    return new float[] {
      alu.mad(alu.div(clip[0], clip[3]), halfWidth, viewport.x() + halfWidth),
      alu.mad(
          alu.div(clip[1], clip[3]),
          scene.upperLeft() ? -halfHeight : halfHeight,
          viewport.y() + halfHeight),
      remaps || scene.zeroToOne()
          ? alu.mad(z, span, range.near())
          : alu.mad(z, span / 2, alu.add(range.far(), range.near()) / 2),
      alu.div(1, clip[3]),
      alu.div(clip[4], clip[3])
    };
  }
}
