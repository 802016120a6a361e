package dev.depthgauge.cases.model.check.views;

import dev.depthgauge.cases.model.Optics;
import dev.depthgauge.projection.Pose;
import dev.depthgauge.projection.Projection;
import org.jspecify.annotations.Nullable;

/**
 * A view that has no planes yet, unless it has them from a camera of the file.
 *
 * @param zoom as in {@link dev.depthgauge.projection.Lens}
 */
public record ViewPose(
    String name, Pose pose, Projection projection, double zoom, @Nullable Optics source) {}
