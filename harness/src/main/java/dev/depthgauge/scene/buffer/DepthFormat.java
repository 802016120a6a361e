package dev.depthgauge.scene.buffer;

import dev.depthgauge.text.Aliased;

/** The depth formats that can be asked for. A driver may grant a finer one. */
public enum DepthFormat implements Aliased {
  D16(16, false, "d16|depthcomponent16|d16unorm(s8uint)?|depth16unorm|r16typeless"),
  // WebGPU's depth24plus may be float32, so 24 fixed bits are all that it promises.
  D24(24, false, "d24(x8|unorm)?|depthcomponent24|x8d24unorm(pack32)?|depth24plus"),
  D24S8(24, false, "d24s8|depth24(plus|unorm)?stencil8|d24unorms8uint|r24g8typeless"),
  D32(32, false, "d32|depthcomponent32"),
  D32F(32, true, "d32f(lockable)?|depthcomponent32f|d32s?float|depth32float|r32typeless"),
  D32FS8(32, true, "d32fs8|depth32f(loat)?stencil8|d32s?floats8(x24)?uint|r32g8x24typeless");

  /** What the APIs and their bindings put before a format's name. */
  private static final String PREFIX =
      "(gl|vkformate?|dxgiformat|d3dfmt|mtlpixelformat|(wgpu)?textureformat)?";

  private final int bits;
  private final boolean floating;
  private final String apiNames;

  DepthFormat(int bits, boolean floating, String apiNames) {
    this.bits = bits;
    this.floating = floating;
    this.apiNames = apiNames;
  }

  @Override
  public String aliases() {
    return PREFIX + "(" + apiNames + ")(oes|arb|ext)?";
  }

  public Encoding encoding() {
    return new Encoding(bits, floating);
  }

  public boolean hasStencil() {
    return this == D24S8 || this == D32FS8;
  }
}
