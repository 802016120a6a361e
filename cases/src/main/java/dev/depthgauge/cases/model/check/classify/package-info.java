/**
 * Finds the pixels of one view where two surfaces fight, and groups them by part and cause.
 * Internal.
 *
 * <ol>
 *   <li>{@code NearestPairMap} finds the two nearest triangles at each pixel, as authored.
 *   <li>{@code RowScan} compares them with what the driver showed in both orders of drawing. Where
 *       they differ or nearly do, {@code FightClassifier} tells z-fighting from edges and lines of
 *       intersection, and {@code DriverBlame} asks the reference whether the driver is at fault.
 *   <li>{@code Redraws} draws a {@code CandidateSample} again from moved cameras, to find flicker.
 *   <li>{@code ViewFights} runs steps 2 and 3, and counts the fights into {@code PartPairFights}.
 * </ol>
 */
@NullMarked
package dev.depthgauge.cases.model.check.classify;

import org.jspecify.annotations.NullMarked;
