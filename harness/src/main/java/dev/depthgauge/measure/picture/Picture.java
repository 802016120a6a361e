package dev.depthgauge.measure.picture;

import dev.depthgauge.scene.buffer.Size;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.IntBinaryOperator;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Makes PNG images from a palette. */
public final class Picture {
  private final int width;
  private final int height;

  /** Palette indices, row by row from the top. */
  private final byte[] pixels;

  /** All in the palette's first colour. */
  Picture(int width, int height) {
    this.width = width;
    this.height = height;
    pixels = new byte[width * height];
  }

  /** The side of the square of pixels that becomes one. */
  static int block(Size size, int longestSide) {
    return (Math.max(size.width(), size.height()) + longestSide - 1) / longestSide;
  }

  /**
   * Encodes a picture. A larger frame is reduced to the longest side, and each block takes its
   * highest palette index: put what must not be lost last in the palette.
   *
   * @param palette at most 256 colours as 0xRRGGBB
   * @param index the palette index at (x, y), counted from the lower left
   */
  public static byte[] png(Size size, int longestSide, int[] palette, IntBinaryOperator index) {
    return reduced(size, longestSide, index).png(palette);
  }

  /** The same reduction, to draw on before it is encoded. */
  public static Picture reduced(Size size, int longestSide, IntBinaryOperator index) {
    int block = block(size, longestSide);
    int width = (size.width() + block - 1) / block;
    int height = (size.height() + block - 1) / block;
    Picture picture = new Picture(width, height);
    byte[] pixels = picture.pixels;
    for (int y = 0; y < size.height(); y++) {
      int row = (height - 1 - y / block) * width;
      for (int column = 0, x = 0; column < width; column++) {
        int highest = pixels[row + column] & 0xff;
        for (int end = Math.min(size.width(), x + block); x < end; x++) {
          highest = Math.max(highest, index.applyAsInt(x, y));
        }
        pixels[row + column] = (byte) highest;
      }
    }
    return picture;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** Sets a pixel, counted from the upper left, unless it lies outside. */
  public void set(int x, int y, int index) {
    if (x >= 0 && x < width && y >= 0 && y < height) {
      pixels[y * width + x] = (byte) index;
    }
  }

  /** Encodes the picture with at most 256 colours, each as 0xRRGGBB. */
  public byte[] png(int[] palette) {
    // Four bits for each pixel are half the work, and spare the encoder its search for a filter.
    boolean few = palette.length <= 16;
    IndexColorModel colours =
        new IndexColorModel(
            few ? 4 : 8, palette.length, palette, 0, false, -1, DataBuffer.TYPE_BYTE);
    BufferedImage image =
        new BufferedImage(
            width,
            height,
            few ? BufferedImage.TYPE_BYTE_BINARY : BufferedImage.TYPE_BYTE_INDEXED,
            colours);
    image.getRaster().setDataElements(0, 0, width, height, pixels);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (MemoryCacheImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", stream);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
