package dev.depthgauge.scene.draw;

import dev.depthgauge.projection.Mat4;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Size;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Where a draw's triangles land and what cuts them, beyond the scene's camera. Null leaves each as
 * usual.
 *
 * @param viewport it may reach outside the slice
 * @param matrix in place of the camera's second, with the same convention for depth
 */
public record RasterState(
    @Nullable Rect viewport,
    @Nullable Rect scissor,
    @Nullable ClipPlane clipPlane,
    @Nullable Mat4 matrix)
    implements Serializable {
  public static final RasterState USUAL = new RasterState(null, null, null, null);

  /** The viewport on a slice of this size. */
  public Rect viewport(Size size) {
    return viewport == null ? Rect.of(size) : viewport;
  }

  public RasterState withViewport(@Nullable Rect other) {
    return new RasterState(other, scissor, clipPlane, matrix);
  }

  public RasterState withScissor(@Nullable Rect other) {
    return new RasterState(viewport, other, clipPlane, matrix);
  }

  public RasterState withClipPlane(@Nullable ClipPlane other) {
    return new RasterState(viewport, scissor, other, matrix);
  }

  public RasterState withMatrix(@Nullable Mat4 other) {
    return new RasterState(viewport, scissor, clipPlane, other);
  }
}
