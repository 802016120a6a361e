package dev.depthgauge.cases;

import dev.depthgauge.measure.ErrorStats;
import dev.depthgauge.measure.Judgement;
import dev.depthgauge.measure.RoundingNoise;
import dev.depthgauge.measure.picture.Pictures;
import dev.depthgauge.result.Evidence;
import dev.depthgauge.result.FightingPair;
import java.util.List;
import java.util.Map;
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
  void record(CaseContext context, boolean withPictures) {
    if (worst == null) {
      return;
    }
    if (errors.count() > 0) {
      context.metric("intervalUsed", intervalUsed);
      context.metric("maxErrorSteps", errors.max());
      context.metric("p99ErrorSteps", errors.p99());
      context.metric("rmsErrorSteps", errors.rms());
      context.metric("biasSteps", errors.bias());
      context.metric("maxErrorWorld", errors.maxWorld());
      context.metric("intervalSteps", errors.widestInterval());
      recordNoise(context);
    }
    context.metric("judgedShare", (double) judgedPixels / allPixels);
    context.metric("undecidedPixels", (double) (allPixels - judgedPixels));
    if (wrongPixels > 0) {
      context.metric("wrongPixels", (double) wrongPixels);
      context.metric("illegalPixels", (double) illegalPixels);
    }
    if (frames > 1) {
      context.metric("judgedFrames", frames);
    }
    if (biased) {
      context.fact("depthBias", "polygon offset");
    }
    if (withPictures) {
      Pictures.of(worst).forEach(context::picture);
    }
  }

  private void recordNoise(CaseContext context) {
    RoundingNoise noise = errors.noise();
    if (noise.widest() > 0) {
      context.metric("noiseSteps", noise.widest());
      context.metric("meanNoiseSteps", noise.mean());
      context.metric("maxErrorNoiseSteps", Math.max(0, errors.max() - noise.maxErrorBeyond()));
      if (noise.anySteady()) {
        context.metric("steadyMaxErrorSteps", noise.steadyMaxError());
        context.metric("steadyBiasSteps", noise.steadyBias());
      }
    }
  }

  Evidence evidence(String depthDigest, Map<String, String> facts, List<FightingPair> pairs) {
    return new Evidence(depthDigest, errors.bins(), facts, pairs, Map.of(), "");
  }
}
