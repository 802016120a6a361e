package dev.depthgauge.cases;

import dev.depthgauge.measure.ErrorStats;
import dev.depthgauge.measure.Judgement;
import dev.depthgauge.measure.RoundingNoise;
import dev.depthgauge.measure.picture.Pictures;
import dev.depthgauge.result.Bin;
import dev.depthgauge.result.Metric;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The figures and pictures of all the frames that one case has judged. */
final class FrameFigures {
  private final ErrorStats errors = new ErrorStats();
  private @Nullable Judgement worst;
  private long judgedPixels;
  private long allPixels;
  private long wrongPixels;
  private long illegalPixels;
  private int frames;
  private double intervalUsed;
  private boolean biased;

  void add(Judgement judgement) {
    errors.merge(judgement.strict().errors());
    judgedPixels += judgement.strict().judged();
    wrongPixels += judgement.strict().violations().count();
    illegalPixels += judgement.illegalPixels();
    frames++;
    intervalUsed = Math.max(intervalUsed, judgement.strict().intervalUsed());
    biased |= judgement.biased();
    allPixels += judgement.strict().frame().size().pixels();
    if (worst == null || judgement.status().compareTo(worst.status()) > 0) {
      worst = judgement;
    }
  }

  /** Records the figures, if any frame was judged. */
  void addTo(CaseRecord record, boolean withPictures) {
    if (worst == null) {
      return;
    }
    if (errors.count() > 0) {
      record.metric(Metric.INTERVAL_USED, intervalUsed);
      record.metric(Metric.MAX_ERROR_STEPS, errors.max());
      record.metric(Metric.P99_ERROR_STEPS, errors.p99());
      record.metric(Metric.RMS_ERROR_STEPS, errors.rms());
      record.metric(Metric.BIAS_STEPS, errors.bias());
      record.metric(Metric.MAX_ERROR_WORLD, errors.maxWorld());
      record.metric(Metric.INTERVAL_STEPS, errors.widestInterval());
      recordNoise(record);
    }
    record.metric(Metric.JUDGED_SHARE, (double) judgedPixels / allPixels);
    record.metric(Metric.UNDECIDED_PIXELS, (double) (allPixels - judgedPixels));
    if (wrongPixels > 0) {
      record.metric(Metric.WRONG_PIXELS, (double) wrongPixels);
      record.metric(Metric.ILLEGAL_PIXELS, (double) illegalPixels);
    }
    if (frames > 1) {
      record.metric(Metric.JUDGED_FRAMES, frames);
    }
    if (biased) {
      record.fact("depthBias", "polygon offset");
    }
    if (withPictures) {
      Pictures.of(worst).forEach(record::picture);
    }
  }

  private void recordNoise(CaseRecord record) {
    RoundingNoise noise = errors.noise();
    if (noise.widest() > 0) {
      record.metric(Metric.NOISE_STEPS, noise.widest());
      record.metric(Metric.MEAN_NOISE_STEPS, noise.mean());
      record.metric(
          Metric.MAX_ERROR_NOISE_STEPS, Math.max(0, errors.max() - noise.maxErrorBeyond()));
      if (noise.anySteady()) {
        record.metric(Metric.STEADY_MAX_ERROR_STEPS, noise.steadyMaxError());
        record.metric(Metric.STEADY_BIAS_STEPS, noise.steadyBias());
      }
    }
  }

  List<Bin> errorBins() {
    return errors.bins();
  }
}
