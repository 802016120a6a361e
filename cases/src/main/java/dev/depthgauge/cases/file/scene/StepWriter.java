package dev.depthgauge.cases.file.scene;

import dev.depthgauge.cases.file.toml.TomlText;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Copy;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.EndPass;
import dev.depthgauge.scene.step.Invalidate;
import dev.depthgauge.scene.step.Resolve;
import dev.depthgauge.scene.step.Sample;
import dev.depthgauge.scene.step.Step;
import dev.depthgauge.scene.step.Upload;
import java.util.Map;

/** Writes the keys of a step, as {@link StepReader} reads them. */
final class StepWriter implements Step.Visitor {
  private final TomlText toml;
  private final Scene scene;
  private final boolean hasCamera;
  private final Map<Mesh, String> meshNames;

  StepWriter(TomlText toml, Scene scene, boolean hasCamera, Map<Mesh, String> meshNames) {
    this.toml = toml;
    this.scene = scene;
    this.hasCamera = hasCamera;
    this.meshNames = meshNames;
  }

  private void begin(StepKind kind, Step step) {
    toml.constant("kind", kind);
    if (!step.source().equals(step.slice())) {
      TargetTables.writeSource(toml, scene, step.source());
    }
    TargetTables.writeSlice(toml, scene, step.slice());
  }

  /** Writes nothing for a rectangle that is all of its slice. */
  private void rect(Rect rect, Slice slice) {
    NumberLists.write(toml, "rect", rect.equals(Rect.of(scene.size(slice))) ? null : rect);
  }

  @Override
  public void clear(Clear clear) {
    begin(StepKind.CLEAR, clear);
    NumberLists.write(toml, "rect", clear.rect());
    if (!clear.aspects().equals(Aspect.all())) {
      toml.constants("aspects", clear.aspects());
    }
    toml.number("depth", clear.depth());
    if (clear.stencil() != 0 || scene.target(clear.slice()).has(Aspect.STENCIL)) {
      toml.whole("stencil", clear.stencil());
    }
    toml.flag("depth-mask", clear.masks().depth(), true);
    if (clear.masks().stencil() != Clear.Masks.OPEN.stencil()) {
      toml.mask("stencil-mask", clear.masks().stencil());
    }
    toml.constant("route", clear.route(), Clear.Route.LOAD);
  }

  @Override
  public void draw(Draw draw) {
    begin(StepKind.DRAW, draw);
    DrawTable.write(toml, draw, DrawTable.usual(draw.mesh(), draw.id(), scene.camera(), hasCamera));
    String name = meshNames.get(draw.mesh());
    if (name == null) {
      MeshTables.write(toml, draw.mesh());
    } else {
      toml.text("mesh", name);
    }
  }

  @Override
  public void upload(Upload upload) {
    begin(StepKind.UPLOAD, upload);
    rect(upload.rect(), upload.slice());
    toml.number("depth", upload.depth())
        .number("per-column", upload.perColumn(), 0)
        .number("per-row", upload.perRow(), 0)
        .whole("stencil", upload.stencil(), 0);
  }

  @Override
  public void copy(Copy copy) {
    begin(StepKind.COPY, copy);
    toml.constant("method", copy.method()).constants("aspects", copy.aspects());
    rect(copy.from(), copy.source());
    if (!copy.to().equals(copy.from())) {
      toml.wholes("to", copy.to().x(), copy.to().y());
    }
    NumberLists.write(toml, "scissor", copy.scissor());
  }

  @Override
  public void resolve(Resolve resolve) {
    begin(StepKind.RESOLVE, resolve);
    toml.constant("mode", resolve.mode());
  }

  @Override
  public void sample(Sample sample) {
    begin(StepKind.SAMPLE, sample);
    rect(sample.rect(), sample.slice());
    double reference = TomlText.shortest(sample.reference());
    DepthFunc compare = sample.compare();
    if (compare == null) {
      toml.number("reference", reference, 0);
    } else {
      toml.constant("compare", compare).number("reference", reference);
    }
    toml.whole("id", sample.id());
  }

  @Override
  public void invalidate(Invalidate invalidate) {
    begin(StepKind.INVALIDATE, invalidate);
    toml.constant("aspect", invalidate.aspect());
  }

  @Override
  public void endPass(EndPass end) {
    begin(StepKind.END_PASS, end);
    toml.constant("mode", end.kind());
  }
}
