package dev.depthgauge.device.gl.command;

import dev.depthgauge.scene.Readback;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;

/** A format and a path by which it is read. A driver may widen codes in another way on each. */
public record ReadRoute(DepthFormat format, Readback path) {
  public static ReadRoute of(Scene scene) {
    return new ReadRoute(scene.target().format(), scene.readback());
  }
}
