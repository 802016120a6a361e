package dev.depthgauge.scene.buffer;

import dev.depthgauge.text.InputException;
import java.io.Serializable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A render target's size in pixels. */
public record Size(int width, int height) implements Serializable {
  public static final Size DEFAULT = new Size(256, 256);

  private static final int SMALLEST_SIDE = 32;
  private static final long MOST_PIXELS = 8192L * 8192;
  private static final Pattern FORM = Pattern.compile("(\\d{1,9})[xX×](\\d{1,9})");

  /** Reads a user's {@code WxH}. */
  public static Size parse(String text) {
    Matcher sides = FORM.matcher(text.strip());
    if (!sides.matches()) {
      throw new InputException("'" + text + "' is not a size; write it like 512x512");
    }
    Size size = new Size(Integer.parseInt(sides.group(1)), Integer.parseInt(sides.group(2)));
    if (Math.min(size.width, size.height) < SMALLEST_SIDE) {
      throw new InputException(
          "size " + size + " is too small; each side needs " + SMALLEST_SIDE + " pixels");
    } else if ((long) size.width * size.height > MOST_PIXELS) {
      throw new InputException("size " + size + " is above the limit of 8192x8192 pixels in all");
    }
    return size;
  }

  public int pixels() {
    return width * height;
  }

  public double aspect() {
    return (double) width / height;
  }

  @Override
  public String toString() {
    return width + "x" + height;
  }
}
