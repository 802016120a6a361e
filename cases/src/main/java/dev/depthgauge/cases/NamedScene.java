package dev.depthgauge.cases;

import dev.depthgauge.scene.Scene;
import java.io.Serializable;

/**
 * One frame of a case.
 *
 * @param name what a message calls it, such as "layer 2"; empty if it needs no name
 */
public record NamedScene(String name, Scene scene) implements Serializable {}
