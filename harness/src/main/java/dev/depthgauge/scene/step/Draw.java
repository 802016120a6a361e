package dev.depthgauge.scene.step;

import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Mat4;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.draw.Blend;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.DepthRange;
import dev.depthgauge.scene.draw.FragmentState;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.draw.PolygonOffset;
import dev.depthgauge.scene.draw.RasterState;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.draw.Stencil;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/**
 * One draw call with all its state.
 *
 * @param id the surface id of the first triangle; 0 is the background
 * @param idStep what each further triangle adds to the id
 */
public record Draw(
    Slice slice,
    Mesh mesh,
    int id,
    int idStep,
    DepthFunc func,
    Shader shader,
    DepthRange range,
    PolygonOffset offset,
    Set<Flag> flags,
    RasterState rasterState,
    FragmentState fragmentState)
    implements Step {

  /**
   * State that is off unless asked for. Seeded scenes draw from this list, so it must not change.
   */
  public enum Flag {
    DEPTH_CLAMP,
    NO_DEPTH_WRITE,
    NO_ID_WRITE,
    NO_DEPTH_TEST,
    CULL_BACK_FACES
  }

  /** A surface drawn as an application would under this projection. */
  public static Draw of(Mesh mesh, int id, Projection projection) {
    Shader shader = projection == Projection.LOG ? Shader.LOG_DEPTH : Shader.PLAIN;
    return new Draw(
        Slice.FIRST,
        mesh,
        id,
        0,
        DepthFunc.nearer(projection),
        shader,
        DepthRange.FULL,
        PolygonOffset.NONE,
        Set.of(),
        RasterState.USUAL,
        FragmentState.USUAL);
  }

  public boolean has(Flag flag) {
    return flags.contains(flag);
  }

  /** The matrix that takes this draw from eye to clip space. */
  public Mat4 toClip(Camera camera) {
    Mat4 own = rasterState.matrix();
    return own == null ? camera.toClip() : own;
  }

  public Draw on(Slice other) {
    return new Draw(
        other, mesh, id, idStep, func, shader, range, offset, flags, rasterState, fragmentState);
  }

  public Draw numbered(int first, int step) {
    return new Draw(
        slice, mesh, first, step, func, shader, range, offset, flags, rasterState, fragmentState);
  }

  public Draw with(Mesh other) {
    return new Draw(
        slice, other, id, idStep, func, shader, range, offset, flags, rasterState, fragmentState);
  }

  public Draw with(DepthFunc other) {
    return new Draw(
        slice, mesh, id, idStep, other, shader, range, offset, flags, rasterState, fragmentState);
  }

  public Draw with(Shader other) {
    return new Draw(
        slice, mesh, id, idStep, func, other, range, offset, flags, rasterState, fragmentState);
  }

  public Draw with(DepthRange other) {
    return new Draw(
        slice, mesh, id, idStep, func, shader, other, offset, flags, rasterState, fragmentState);
  }

  public Draw with(PolygonOffset other) {
    return new Draw(
        slice, mesh, id, idStep, func, shader, range, other, flags, rasterState, fragmentState);
  }

  public Draw with(RasterState other) {
    return new Draw(
        slice, mesh, id, idStep, func, shader, range, offset, flags, other, fragmentState);
  }

  public Draw with(FragmentState other) {
    return new Draw(
        slice, mesh, id, idStep, func, shader, range, offset, flags, rasterState, other);
  }

  public Draw with(Stencil stencil) {
    return with(fragmentState.withStencil(stencil));
  }

  public Draw with(Blend blend) {
    return with(fragmentState.withBlend(blend));
  }

  public Draw with(Flag flag) {
    return with(flag, true);
  }

  public Draw with(Flag flag, boolean on) {
    Set<Flag> changed = EnumSet.of(flag);
    changed.addAll(flags);
    if (!on) {
      changed.remove(flag);
    }
    return new Draw(
        slice,
        mesh,
        id,
        idStep,
        func,
        shader,
        range,
        offset,
        Collections.unmodifiableSet(changed),
        rasterState,
        fragmentState);
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.draw(this);
  }
}
