package dev.depthgauge.cases.fight;

import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.text.Names;
import java.io.Serializable;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A device's depth test that is finer, where it matters, than the format promises. That is legal,
 * but what is measured on it does not carry over to other GPUs.
 */
public record FinerBuffer(DepthFormat format, Encoding testsAs) implements Serializable {
  /** Steps differ by powers of two, so this tells a finer one from the same. */
  private static final double FINER = 1.5;

  /**
   * Probes the device, with one small frame, unless even float32 would gain nothing at the
   * distance.
   */
  public static Optional<FinerBuffer> find(
      CaseContext context, DepthFormat format, Lens lens, double distance) {
    return find(context, format, lens, new Layout(distance, 0, 0, 0));
  }

  public static Optional<FinerBuffer> find(CaseContext context, Settings settings, Layout layout) {
    return find(
        context,
        settings.format(),
        settings.lens(1, layout.scale()),
        ResolvableGap.asUploaded(settings, layout));
  }

  private static Optional<FinerBuffer> find(
      CaseContext context, DepthFormat format, Lens lens, Layout layout) {
    double promised = Phases.grain(lens, format.encoding(), layout);
    Predicate<Encoding> finer = encoding -> FINER * Phases.grain(lens, encoding, layout) < promised;
    if (!finer.test(Encoding.FLOAT32)) {
      return Optional.empty();
    }
    // In a context of its own, so that the case's digest stays that of its own frames.
    Encoding tested =
        DepthTestProbe.testsAs(
            context.another(context.size()).renderer().render(DepthTestProbe.scene(format)));
    return finer.test(tested) ? Optional.of(new FinerBuffer(format, tested)) : Optional.empty();
  }

  /** One sentence, the same wherever the format is used. */
  public String caveat() {
    return "This device tests "
        + Names.of(format)
        + " as "
        + testsAs
        + ", which is finer here, so the result will not carry over to other GPUs.";
  }

  /** Puts the caveat into a case's result, whose verdict on this device stands. */
  public void record(CaseContext context) {
    context.record().fact("notPortable", caveat());
  }
}
