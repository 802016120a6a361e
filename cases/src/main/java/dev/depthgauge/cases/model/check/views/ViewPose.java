package dev.depthgauge.cases.model.check.views;

import dev.depthgauge.cases.model.Optics;
import dev.depthgauge.projection.Pose;
import dev.depthgauge.projection.Projection;
import org.jspecify.annotations.Nullable;

/**
 * Where a view is taken from, before {@link Views} has chosen its near and far planes.
 *
 * @param zoom as in {@link dev.depthgauge.projection.Lens}
 * @param source the lens of the file's camera that it comes from, if any
 */
public record ViewPose(
    String name, Pose pose, Projection projection, double zoom, @Nullable Optics source) {}
