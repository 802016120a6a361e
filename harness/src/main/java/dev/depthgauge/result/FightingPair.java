package dev.depthgauge.result;

import java.io.Serializable;

/**
 * Two named parts of a model that fight. The names are equal for a mesh that fights itself.
 *
 * @param gap the typical distance between the two, in world units
 * @param distance their typical distance from the camera
 */
public record FightingPair(
    String front,
    String back,
    long pixels,
    double gap,
    double distance,
    String cause,
    String remedy)
    implements Serializable {}
