package dev.depthgauge.cli.advise;

import dev.depthgauge.api.Api;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.text.Aliased;

/** The range of depth in clip space, which a matrix alone seldom shows. */
public enum ClipDepth implements Aliased {
  MINUS_ONE_TO_ONE,
  ZERO_TO_ONE;

  static ClipDepth of(Api api) {
    return api == Api.VULKAN ? ZERO_TO_ONE : MINUS_ONE_TO_ONE;
  }

  static ClipDepth of(Projection projection) {
    return projection.zeroToOne() ? ZERO_TO_ONE : MINUS_ONE_TO_ONE;
  }

  @Override
  public String aliases() {
    return this == ZERO_TO_ONE
        ? "0,?1|zo|vulkan|d3d|direct3d|metal|webgpu"
        : "1,?1|no|gl|opengl|negativeonetoone";
  }

  String range() {
    return this == ZERO_TO_ONE ? "[0, 1]" : "[-1, 1]";
  }
}
