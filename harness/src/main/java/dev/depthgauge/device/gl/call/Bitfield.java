package dev.depthgauge.device.gl.call;

import java.util.List;

/** Constants joined by a bitwise or. */
public record Bitfield(List<GlEnum> bits) {
  public Bitfield {
    bits = List.copyOf(bits);
  }

  public int value() {
    int value = 0;
    for (GlEnum bit : bits) {
      value |= bit.value();
    }
    return value;
  }
}
