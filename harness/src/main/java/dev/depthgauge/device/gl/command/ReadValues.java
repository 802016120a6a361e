package dev.depthgauge.device.gl.command;

import dev.depthgauge.device.gl.call.ReadBuffer;
import dev.depthgauge.scene.buffer.Size;

/** A buffer that a call fills with pixels, and where the wanted value lies in each. */
public record ReadValues(ReadBuffer buffer, Packing packing) {
  static ReadValues of(String role, Size size, Packing packing) {
    return new ReadValues(new ReadBuffer(role, size.pixels() * packing.bytesPerPixel()), packing);
  }
}
