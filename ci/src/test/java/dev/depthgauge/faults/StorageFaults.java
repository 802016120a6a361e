package dev.depthgauge.faults;

import static dev.depthgauge.faults.FrameChanges.codes;
import static dev.depthgauge.faults.FrameChanges.floats;
import static dev.depthgauge.faults.Layer.frames;
import static dev.depthgauge.faults.Layer.scenes;

import dev.depthgauge.device.Frame;
import dev.depthgauge.scene.Readback;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.step.Clear;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Faults in how depth is held and read. */
final class StorageFaults {
  private StorageFaults() {}

  static List<Fault> all() {
    return List.of(
        Fault.sized(
            "storage-bias",
            "format/storage",
            1,
            size ->
                frames(
                    (scene, frame) ->
                        stored(frame, code -> Math.min(0xffffff, code + (int) size)))),
        Fault.sized(
            "storage-drops-low-bits",
            "format/resolution",
            2,
            size -> frames((scene, frame) -> stored(frame, code -> code & -(int) size))),
        Fault.of(
            "storage-float-as-fixed",
            "format/resolution",
            frames(
                (scene, frame) -> floats(frame, depth -> Math.rint(depth * 0xffffff) / 0xffffff))),
        Fault.sized(
            "storage-stencil-leaks",
            "format/storage",
            2,
            size ->
                frames(
                    (scene, frame) ->
                        scene.target().format() == DepthFormat.D24S8
                            ? stored(frame, code -> code | (0xa5 & ((int) size - 1)))
                            : frame)),
        Fault.of(
                "storage-grants-too-few-bits",
                "format/granted",
                scenes(
                    scene ->
                        scene.withTargets(
                            scene.targets().stream()
                                .map(
                                    target ->
                                        target.format() == DepthFormat.D24
                                            ? target.with(DepthFormat.D16)
                                            : target)
                                .toList())))
            .under(rules -> !rules.exactFormats()),
        Fault.sized(
            "clear-value-off",
            "clear/value",
            2,
            size ->
                StepChange.each(Clear.class)
                    .when(
                        at ->
                            at.step().depth() > 0
                                && at.step().depth() < 0.999
                                && at.target().format() == DepthFormat.D24)
                    .becomes(
                        at ->
                            at.step().to(at.step().depth() + size * 0x1p-24, at.step().stencil()))),
        Fault.of(
            "zero-to-one-emulated",
            "clip-control/reversed-precision",
            frames(
                (scene, frame) ->
                    scene.camera().lens().projection().zeroToOne()
                        ? floats(frame, depth -> (float) (2 * depth - 1) * 0.5 + 0.5)
                        : frame)),
        Fault.sized(
                "float-readback-off",
                "readback/agreement",
                2,
                size ->
                    frames(
                        (scene, frame) ->
                            scene.readback() == Readback.FLOAT
                                ? floats(frame, depth -> depth + size * 0x1p-24)
                                : frame))
            .under(rules -> rules.readbacks().contains(Readback.FLOAT)),
        Fault.of(
                "packed-readback-shifted",
                "readback/agreement",
                frames(
                    (scene, frame) ->
                        scene.readback() == Readback.PACKED
                            ? codes(frame, (i, code) -> frame.depth()[Math.max(0, i - 1)])
                            : frame))
            .under(rules -> rules.readbacks().contains(Readback.PACKED)),
        Fault.sized(
            "one-pixel-off",
            "depth/facing",
            4,
            size ->
                frames(
                    (scene, frame) ->
                        codes(
                            frame,
                            (i, code) ->
                                i == 41_234 % frame.depth().length ? code - (int) size : code))),
        Fault.sized(
            "one-pixel-flickers",
            "invariance/repeat",
            1,
            size ->
                device -> {
                  int[] frames = {0};
                  return scene ->
                      codes(
                          device.apply(scene),
                          frames[0]++ % 3 == 1
                              ? (i, code) -> i == 999 ? code ^ (int) size : code
                              : (i, code) -> code);
                }));
  }

  /** Changes each code of a 24-bit buffer, as every way of reading then shows it. */
  private static Frame stored(Frame frame, IntUnaryOperator change) {
    Encoding storage = frame.storage();
    Encoding read = frame.encoding();
    return !storage.equals(Encoding.fixed(24))
        ? frame
        : frame.withDepth(
            read,
            Arrays.stream(frame.depth())
                .map(value -> change.applyAsInt(storage.encode(read.decode(value))))
                .map(code -> read.encode(storage.decode(code)))
                .toArray());
  }
}
