package dev.depthgauge.scene;

import dev.depthgauge.projection.Projection;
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
    Mesh mesh,
    int id,
    int idStep,
    DepthFunc func,
    Shader shader,
    DepthRange range,
    PolygonOffset offset,
    Set<Flag> flags) {

  /** State that is off unless asked for. */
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
        mesh,
        id,
        0,
        DepthFunc.nearer(projection),
        shader,
        DepthRange.FULL,
        PolygonOffset.NONE,
        Set.of());
  }

  public boolean has(Flag flag) {
    return flags.contains(flag);
  }

  public Draw numbered(int first, int step) {
    return new Draw(mesh, first, step, func, shader, range, offset, flags);
  }

  public Draw with(Mesh other) {
    return new Draw(other, id, idStep, func, shader, range, offset, flags);
  }

  public Draw with(DepthFunc other) {
    return new Draw(mesh, id, idStep, other, shader, range, offset, flags);
  }

  public Draw with(Shader other) {
    return new Draw(mesh, id, idStep, func, other, range, offset, flags);
  }

  public Draw with(DepthRange other) {
    return new Draw(mesh, id, idStep, func, shader, other, offset, flags);
  }

  public Draw with(PolygonOffset other) {
    return new Draw(mesh, id, idStep, func, shader, range, other, flags);
  }

  public Draw with(Flag flag) {
    Set<Flag> more = EnumSet.of(flag);
    more.addAll(flags);
    return new Draw(
        mesh, id, idStep, func, shader, range, offset, Collections.unmodifiableSet(more));
  }
}
