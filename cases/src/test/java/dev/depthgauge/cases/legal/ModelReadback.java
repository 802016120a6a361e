package dev.depthgauge.cases.legal;

import dev.depthgauge.api.Api;
import dev.depthgauge.device.Frame;
import dev.depthgauge.device.ReadCalibration;
import dev.depthgauge.scene.Readback;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.SamplePosition;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Takes an image of the model to the host: through the conversions that a driver makes, and then
 * through the product's own calibration, as a back end does.
 */
final class ModelReadback {
  private final Choices choices;
  private final Map<Encoding, ReadCalibration> calibrations = new HashMap<>();

  ModelReadback(Choices choices) {
    this.choices = choices;
  }

  Frame read(ModelImage image, Readback path, List<SamplePosition> samples) {
    ModelFormat format = image.format;
    Encoding encoding =
        switch (path) {
          case INTEGER -> Encoding.fixed(32);
          case SHORT -> Encoding.fixed(16);
          case FLOAT, TEXTURE -> Encoding.FLOAT32;
          case NATIVE, IMAGE, PACKED -> format.claimed;
        };
    // Vulkan copies codes as they are. OpenGL has no type of 24 bits to deliver them in.
    boolean calibrated =
        !encoding.floating()
            && choices.api() != Api.VULKAN
            && (path == Readback.NATIVE || path == Readback.IMAGE);
    int[] values = new int[image.pixels.depth.length];
    for (int i = 0; i < values.length; i++) {
      double stored = image.pixels.depth[i];
      values[i] =
          encoding.floating()
              ? Float.floatToIntBits(format.fetch(stored))
              : calibrated || path == Readback.INTEGER
                  ? word(format, stored)
                  : (int) format.code(stored, encoding.bits());
    }
    double error = 0;
    if (calibrated) {
      ReadCalibration calibration =
          calibrations.computeIfAbsent(format.claimed, key -> calibrate(format));
      calibration.narrow(values, 0, values.length);
      error = calibration.error();
    }
    return new Frame(
        image.pixels.rect.size(),
        format.claimed,
        encoding,
        values,
        image.pixels.ids,
        samples,
        error);
  }

  private ReadCalibration calibrate(ModelFormat format) {
    int[] words = new int[ReadCalibration.PROBES];
    Arrays.setAll(words, i -> word(format, format.store(ReadCalibration.probeDepth(i))));
    return ReadCalibration.of(format.claimed, words);
  }

  /** A stored depth as the driver widens it to 32 bits. */
  private int word(ModelFormat format, double stored) {
    if (!format.claimed.floating()) {
      int bits = format.claimed.bits();
      long code = format.code(stored, bits);
      float largest = (float) ModelFormat.largest(bits);
      Alu alu = choices.alu();
      if (choices.has(Quirk.WIDENS_BY_SHIFT)) {
        return (int) (code << (32 - bits));
      } else if (choices.has(Quirk.WIDENS_BY_QUOTIENT)) {
        return (int) format.code(alu.div((float) code, largest), 32);
      } else if (choices.has(Quirk.WIDENS_BY_PRODUCT)) {
        return (int) format.code(alu.mul((float) code, alu.div(1, largest)), 32);
      }
    }
    return (int) format.code(stored, 32);
  }
}
