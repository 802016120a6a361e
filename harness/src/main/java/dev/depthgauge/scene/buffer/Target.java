package dev.depthgauge.scene.buffer;

import java.io.Serializable;

/**
 * A depth buffer of a scene. It holds anything at all until a step defines it.
 *
 * @param size that of level 0
 * @param samples samples for each pixel; 1 means no multisampling
 * @param layers 6 for a cube, and 1 for all else but an array
 * @param levels how many mip levels there are
 * @param colour the image of surface ids that goes with each slice
 */
public record Target(
    Size size, DepthFormat format, int samples, Kind kind, int layers, int levels, Colour colour)
    implements Serializable {
  /** The size of a {@link Kind#WINDOW}: odd, and small enough for any screen. */
  public static final Size WINDOW_SIZE = new Size(157, 93);

  /** What holds the depth. */
  public enum Kind {
    TEXTURE,
    ARRAY,
    CUBE,
    /** An image that can be drawn to and copied, but not sampled. */
    RENDERBUFFER,
    /** The window system's own buffer, which is d24s8 with bytes for colour. */
    WINDOW
  }

  /** How surface ids are held. */
  public enum Colour {
    /** Whole numbers of up to 32 bits, or 24 with multisampling. They cannot be blended. */
    INTEGER,
    /** The red, green and blue of RGBA8, from the lowest byte up. */
    BYTES,
    /** No colour attachment. Every id reads as 0. */
    NONE
  }

  /** A plain texture. */
  public Target(Size size, DepthFormat format, int samples) {
    this(size, format, samples, Kind.TEXTURE, 1, 1, Colour.INTEGER);
  }

  public static Target window() {
    return new Target(WINDOW_SIZE, DepthFormat.D24S8, 1, Kind.WINDOW, 1, 1, Colour.BYTES);
  }

  public Size sizeAt(int level) {
    return new Size(Math.max(1, size.width() >> level), Math.max(1, size.height() >> level));
  }

  public boolean has(Aspect aspect) {
    return switch (aspect) {
      case IDS -> colour != Colour.NONE;
      case DEPTH -> true;
      case STENCIL -> format.hasStencil();
    };
  }

  public Target with(Size other) {
    return new Target(other, format, samples, kind, layers, levels, colour);
  }

  public Target with(DepthFormat other) {
    return new Target(size, other, samples, kind, layers, levels, colour);
  }

  public Target with(Colour other) {
    return new Target(size, format, samples, kind, layers, levels, other);
  }

  public Target with(Kind other, int layerCount, int levelCount) {
    return new Target(size, format, samples, other, layerCount, levelCount, colour);
  }

  public Target withSamples(int count) {
    return new Target(size, format, count, kind, layers, levels, colour);
  }
}
