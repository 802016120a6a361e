package dev.depthgauge.scene.draw;

import java.io.Serializable;

/** The clip distance x·ex + y·ey + z·ez + w of a point e, after the camera's first matrix. */
public record ClipPlane(float x, float y, float z, float w) implements Serializable {}
