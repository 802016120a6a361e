/**
 * Depth checks for JUnit 5 tests. Start at {@link dev.depthgauge.junit.DepthDevice}.
 *
 * <p>This package is the one supported Java API; all others under {@code dev.depthgauge} may change
 * in any release. Formats, projections and suites are named as on the command line. Lengths are in
 * the caller's world units, and angles in degrees. A bad argument throws {@link
 * IllegalArgumentException}.
 */
@NullMarked
package dev.depthgauge.junit;

import org.jspecify.annotations.NullMarked;
