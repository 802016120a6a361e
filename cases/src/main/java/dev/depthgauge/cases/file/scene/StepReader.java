package dev.depthgauge.cases.file.scene;

import dev.depthgauge.cases.file.toml.Section;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Copy;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.EndPass;
import dev.depthgauge.scene.step.Invalidate;
import dev.depthgauge.scene.step.Resolve;
import dev.depthgauge.scene.step.Sample;
import dev.depthgauge.scene.step.Step;
import dev.depthgauge.scene.step.Upload;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** Reads the {@code [[case.step]]} tables of one frame, in their order. */
final class StepReader {
  private static final Set<Aspect> DEPTH_AND_STENCIL = Aspect.setOf(Aspect.DEPTH, Aspect.STENCIL);

  private final TargetTables targets;
  private final MeshTables meshes;
  private final Camera camera;
  private final boolean hasCamera;

  /** The id of a step that gives none: one above all that earlier steps wrote. */
  private int nextId = 1;

  StepReader(TargetTables targets, MeshTables meshes, Camera camera, boolean hasCamera) {
    this.targets = targets;
    this.meshes = meshes;
    this.camera = camera;
    this.hasCamera = hasCamera;
  }

  Step read(Section table) {
    StepKind kind = StepKind.of(table);
    Slice slice = targets.slice(table, Slice.FIRST);
    return switch (kind) {
      case CLEAR -> clear(table, slice);
      case DRAW -> draw(table, slice);
      case UPLOAD -> upload(table, slice);
      case COPY -> copy(table, slice);
      case RESOLVE ->
          new Resolve(targets.source(table), slice, table.constant("mode", Resolve.Mode.PLAIN));
      case SAMPLE -> sample(table, slice);
      case INVALIDATE ->
          new Invalidate(
              slice, table.require("aspect", "aspect = \"stencil\"").constant(Aspect.class));
      case END_PASS -> new EndPass(slice, table.constant("mode", EndPass.Kind.FLUSH));
    };
  }

  private Clear clear(Section table, Slice slice) {
    return new Clear(
        slice,
        NumberLists.rect(table, "rect"),
        aspects(table, Aspect.all()),
        table.number("depth", camera.lens().projection().reversed() ? 0 : 1),
        table.whole("stencil", 0, 0, 0xff),
        new Clear.Masks(table.flag("depth-mask", true), table.whole("stencil-mask", 0xff, 0, 0xff)),
        table.constant("route", Clear.Route.LOAD));
  }

  private Draw draw(Section table, Slice slice) {
    Draw usual = DrawTable.usual(meshes.of(table), nextId, camera, hasCamera);
    Draw draw = DrawTable.read(table, slice, usual);
    wrote(draw.id() + Math.max(0, draw.idStep()) * (draw.mesh().triangles() - 1L));
    return draw;
  }

  private Upload upload(Section table, Slice slice) {
    return new Upload(
        slice,
        NumberLists.rect(table, "rect", targets.size(slice)),
        table.require("depth", "depth = 0.5").number(),
        table.number("per-column", 0),
        table.number("per-row", 0),
        table.whole("stencil", 0, 0, 0xff));
  }

  private Copy copy(Section table, Slice slice) {
    Slice source = targets.source(table);
    Rect from = NumberLists.rect(table, "rect", targets.size(source));
    int[] to =
        table
            .find("to")
            .map(corner -> NumberLists.pixels(corner, 2, "[x, y]"))
            .orElse(new int[] {from.x(), from.y()});
    return new Copy(
        source,
        from,
        slice,
        new Rect(to[0], to[1], from.width(), from.height()),
        table.constant("method", Copy.Method.BLIT),
        aspects(table, DEPTH_AND_STENCIL),
        NumberLists.rect(table, "scissor"));
  }

  private Sample sample(Section table, Slice slice) {
    DepthFunc compare = table.constant("compare", DepthFunc.class).orElse(null);
    double reference =
        compare == null
            ? table.number("reference", 0)
            : table.require("reference", "reference = 0.5").number();
    int id = table.whole("id", nextId, 0, Integer.MAX_VALUE);
    wrote(compare == null ? id : id + 1L);
    return new Sample(
        targets.source(table),
        slice,
        NumberLists.rect(table, "rect", targets.size(slice)),
        compare,
        (float) reference,
        id);
  }

  private void wrote(long id) {
    nextId = (int) Math.min(Integer.MAX_VALUE, Math.max(nextId, id + 1));
  }

  private static Set<Aspect> aspects(Section table, Set<Aspect> usual) {
    return table.has("aspects")
        ? Collections.unmodifiableSet(EnumSet.copyOf(table.constants("aspects", Aspect.DEPTH)))
        : usual;
  }
}
