package dev.depthgauge.faults;

import static dev.depthgauge.faults.Layer.draws;

import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.DepthRange;
import dev.depthgauge.scene.draw.PolygonOffset;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.step.Draw.Flag;
import java.util.List;

/** Depth state that a draw gets wrong, whatever came before it. */
final class StateFaults {
  private StateFaults() {}

  static List<Fault> all() {
    return List.of(
        Fault.of(
            "less-acts-as-lequal",
            "test/func",
            draws(draw -> draw.func() == DepthFunc.LESS ? draw.with(DepthFunc.LEQUAL) : draw)),
        Fault.of(
            "gequal-acts-as-greater",
            "test/func",
            draws(draw -> draw.func() == DepthFunc.GEQUAL ? draw.with(DepthFunc.GREATER) : draw)),
        Fault.of(
            "write-mask-ignored",
            "test/write-mask",
            draws(draw -> draw.with(Flag.NO_DEPTH_WRITE, false))),
        Fault.of(
            "depth-clamp-ignored",
            "clip/depth-clamp",
            draws(draw -> draw.with(Flag.DEPTH_CLAMP, false))),
        Fault.of(
            "planes-do-not-clip", "clip/far-plane", draws(draw -> draw.with(Flag.DEPTH_CLAMP))),
        Fault.sized(
            "depth-range-off",
            "range/mapping",
            4,
            size ->
                draws(
                    draw ->
                        draw.range().equals(DepthRange.FULL)
                            ? draw
                            : draw.with(
                                new DepthRange(
                                    draw.range().near() - (float) size * 0x1p-24f,
                                    draw.range().far())))),
        Fault.of(
            "offset-units-ignored",
            "offset/unit",
            draws(
                draw ->
                    draw.with(
                        new PolygonOffset(draw.offset().factor(), 0, draw.offset().clamp())))),
        Fault.sized(
            "offset-slope-off",
            "offset/slope",
            0x1p-9,
            size ->
                draws(
                    draw ->
                        draw.with(
                            new PolygonOffset(
                                draw.offset().factor() * (float) (1 - size),
                                draw.offset().units(),
                                draw.offset().clamp())))),
        Fault.of(
            "offset-clamp-ignored",
            "offset/clamp",
            draws(
                draw ->
                    draw.with(
                        new PolygonOffset(draw.offset().factor(), draw.offset().units(), 0)))),
        Fault.of(
            "frag-depth-ignored",
            "shader/frag-depth",
            draws(draw -> draw.shader() == Shader.GIVEN_DEPTH ? draw.with(Shader.PLAIN) : draw)));
  }
}
