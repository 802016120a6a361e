package dev.depthgauge.cases.model;

import dev.depthgauge.projection.Vec3;

/**
 * A named piece of a model: one instance of a mesh.
 *
 * @param extent its size along each axis of the world
 * @param rounding how far float32 in the file may have moved its vertices along each axis
 * @param area the sum of its triangles' areas
 * @param closed whether it encloses a volume
 */
public record Part(String name, Vec3 extent, Vec3 rounding, double area, boolean closed) {}
