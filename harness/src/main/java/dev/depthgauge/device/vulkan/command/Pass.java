package dev.depthgauge.device.vulkan.command;

import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Resolve;
import dev.depthgauge.scene.step.Sample;
import dev.depthgauge.scene.step.Step;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One render pass instance.
 *
 * @param load the clear that is its load operation; null to load everything
 * @param inside its draws, samples and clears of attachments
 * @param dropped the aspects that need not be stored
 * @param resolve the resolve of its slice at its end, if there is one
 */
record Pass(
    Slice slice,
    Rect area,
    @Nullable Clear load,
    List<Step> inside,
    Set<Aspect> dropped,
    @Nullable Resolve resolve) {
  /** A pass with no steps inside it yet. */
  static Pass of(Slice slice, Rect area, @Nullable Clear load) {
    return new Pass(slice, area, load, new ArrayList<>(), EnumSet.noneOf(Aspect.class), null);
  }

  /** Whether these pixels are all in its render area. */
  boolean covers(Slice other, Rect rect) {
    return slice.equals(other) && rect.within(area).equals(rect);
  }

  /** The steps inside it whose maps must be made ready before it begins. */
  List<Sample> samples() {
    return inside.stream().filter(Sample.class::isInstance).map(Sample.class::cast).toList();
  }
}
