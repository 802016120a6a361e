/**
 * The OpenGL and OpenGL ES back end. Internal.
 *
 * <pre>
 * Scene + ContextDescription ─► command, resource ─► GlSink ─┬─► player (LWJGL)
 *                                                            └─► program (C text)
 * </pre>
 *
 * <p>{@code command} and {@code resource} decide which calls a scene makes, in the terms of {@code
 * call}. These three and {@code program} load no driver. This package is the device: it opens a
 * {@code context}, asks the driver what it is, and has the {@code player} make the calls.
 */
@NullMarked
package dev.depthgauge.device.gl;

import org.jspecify.annotations.NullMarked;
