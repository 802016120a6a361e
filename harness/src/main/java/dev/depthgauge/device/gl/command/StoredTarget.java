package dev.depthgauge.device.gl.command;

import dev.depthgauge.device.gl.resource.RenderTarget;
import dev.depthgauge.scene.buffer.Encoding;

/**
 * A target of the scene that is being rendered.
 *
 * @param storage the encoding that the driver granted for its depth
 */
record StoredTarget(RenderTarget objects, Encoding storage) {}
