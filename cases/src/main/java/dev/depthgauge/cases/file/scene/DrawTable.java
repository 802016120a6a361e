package dev.depthgauge.cases.file.scene;

import static dev.depthgauge.cases.file.toml.TomlText.shortest;

import dev.depthgauge.cases.file.toml.Section;
import dev.depthgauge.cases.file.toml.TomlText;
import dev.depthgauge.cases.file.toml.Value;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Mat4;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.draw.Blend;
import dev.depthgauge.scene.draw.ClipPlane;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.DepthRange;
import dev.depthgauge.scene.draw.FragmentState;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.draw.PolygonOffset;
import dev.depthgauge.scene.draw.RasterState;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.draw.Stencil;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.text.Numbers;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The state of a step of the kind {@code draw}. */
final class DrawTable {
  static final List<String> KEYS =
      List.of(
          "vertices",
          "triangles",
          "mesh",
          "id",
          "id-step",
          "depth-func",
          "depth-test",
          "depth-write",
          "id-write",
          "depth-clamp",
          "depth-range",
          "cull-back-faces",
          "shader",
          "depth-shift",
          "discard",
          "offset-factor",
          "offset-units",
          "offset-clamp",
          "viewport",
          "scissor",
          "clip-plane",
          "matrix",
          "blend",
          "stencil");

  private static final List<String> STENCIL_KEYS =
      List.of("func", "reference", "read-mask", "write-mask", "fail", "depth-fail", "pass");

  /** A flag as a key that is true or false. It has the flag unless it has its usual value. */
  private record Switch(Draw.Flag flag, String key, boolean usual) {}

  private static final List<Switch> SWITCHES =
      Stream.of(Draw.Flag.values())
          .map(
              flag ->
                  switch (flag) {
                    case DEPTH_CLAMP -> new Switch(flag, "depth-clamp", false);
                    case NO_DEPTH_WRITE -> new Switch(flag, "depth-write", true);
                    case NO_ID_WRITE -> new Switch(flag, "id-write", true);
                    case NO_DEPTH_TEST -> new Switch(flag, "depth-test", true);
                    case CULL_BACK_FACES -> new Switch(flag, "cull-back-faces", false);
                  })
          .toList();

  private DrawTable() {}

  /** A draw before any key but its mesh is read: as an application would make it. */
  static Draw usual(Mesh mesh, int id, Camera camera, boolean hasCamera) {
    return Draw.of(mesh, id, camera.lens().projection())
        .with(RasterState.USUAL.withMatrix(hasCamera ? null : Mat4.IDENTITY));
  }

  static Draw read(Section table, Slice slice, Draw usual) {
    float shift = (float) table.number("depth-shift", 0);
    Draw draw =
        new Draw(
            slice,
            usual.mesh(),
            table.whole("id", usual.id(), 0, Integer.MAX_VALUE),
            table.whole("id-step", 0, Integer.MIN_VALUE, Integer.MAX_VALUE),
            table.constant("depth-func", usual.func()),
            table.constant("shader", usualShader(usual, shift)),
            table.find("depth-range").map(DrawTable::range).orElse(DepthRange.FULL),
            new PolygonOffset(
                (float) table.number("offset-factor", 0),
                (float) table.number("offset-units", 0),
                (float) table.number("offset-clamp", 0)),
            Set.of(),
            new RasterState(
                viewport(table),
                NumberLists.rect(table, "scissor"),
                table.find("clip-plane").map(DrawTable::clipPlane).orElse(null),
                table.find("matrix").map(DrawTable::matrix).orElse(usual.rasterState().matrix())),
            new FragmentState(
                table.has("stencil") ? stencil(table.table("stencil", STENCIL_KEYS)) : null,
                table.constant("blend", Blend.OFF),
                table.whole("discard", 0, 0, SceneLimits.LONGEST_SIDE),
                shift));
    for (Switch each : SWITCHES) {
      draw = draw.with(each.flag, table.flag(each.key, each.usual) != each.usual);
    }
    return draw;
  }

  private static Shader usualShader(Draw usual, float shift) {
    return shift == 0 ? usual.shader() : Shader.SHIFT_DEPTH;
  }

  private static DepthRange range(Value value) {
    double[] ends = NumberLists.numbers(value, 2, "[near, far]");
    return new DepthRange((float) ends[0], (float) ends[1]);
  }

  private static @Nullable Rect viewport(Section table) {
    Rect rect = NumberLists.rect(table, "viewport");
    if (rect != null
        && IntStream.of(rect.x(), rect.y(), rect.right(), rect.top())
            .anyMatch(edge -> Math.abs(edge) > SceneLimits.FARTHEST_VIEWPORT_EDGE)) {
      throw table.error(
          "viewport",
          "viewport: its edges must lie within "
              + Numbers.count(SceneLimits.FARTHEST_VIEWPORT_EDGE)
              + " pixels of the origin");
    }
    return rect;
  }

  private static ClipPlane clipPlane(Value value) {
    double[] terms = NumberLists.numbers(value, 4, "[x, y, z, w]");
    return new ClipPlane((float) terms[0], (float) terms[1], (float) terms[2], (float) terms[3]);
  }

  private static Mat4 matrix(Value value) {
    String form = "four lists of four numbers";
    return Mat4.of(
        value.items(4, form).stream()
            .flatMapToDouble(row -> DoubleStream.of(NumberLists.numbers(row, 4, form)))
            .toArray());
  }

  private static Stencil stencil(Section table) {
    return new Stencil(
        table.constant("func", DepthFunc.ALWAYS),
        table.whole("reference", 0, 0, 0xff),
        table.whole("read-mask", 0xff, 0, 0xff),
        table.whole("write-mask", 0xff, 0, 0xff),
        table.constant("fail", Stencil.Op.KEEP),
        table.constant("depth-fail", Stencil.Op.KEEP),
        table.constant("pass", Stencil.Op.KEEP));
  }

  static void write(TomlText toml, Draw draw, Draw usual) {
    FragmentState fragments = draw.fragmentState();
    toml.whole("id", draw.id())
        .whole("id-step", draw.idStep(), 0)
        .constant("depth-func", draw.func());
    SWITCHES.forEach(each -> toml.flag(each.key, draw.has(each.flag) != each.usual, each.usual));
    if (!draw.range().equals(DepthRange.FULL)) {
      toml.numbers("depth-range", shortest(draw.range().near()), shortest(draw.range().far()));
    }
    if (draw.shader() != Shader.PLAIN
        || usualShader(usual, fragments.depthShift()) != Shader.PLAIN) {
      toml.constant("shader", draw.shader());
    }
    toml.number("depth-shift", shortest(fragments.depthShift()), 0)
        .whole("discard", fragments.discardCell(), 0)
        .number("offset-factor", shortest(draw.offset().factor()), 0)
        .number("offset-units", shortest(draw.offset().units()), 0)
        .number("offset-clamp", shortest(draw.offset().clamp()), 0)
        .constant("blend", fragments.blend(), Blend.OFF);
    write(toml, draw.rasterState(), usual.rasterState());
    Stencil stencil = fragments.stencil();
    if (stencil != null) {
      toml.constant("stencil.func", stencil.func())
          .whole("stencil.reference", stencil.reference())
          .mask("stencil.read-mask", stencil.readMask())
          .mask("stencil.write-mask", stencil.writeMask())
          .constant("stencil.fail", stencil.fail())
          .constant("stencil.depth-fail", stencil.depthFail())
          .constant("stencil.pass", stencil.pass());
    }
  }

  private static void write(TomlText toml, RasterState state, RasterState usual) {
    NumberLists.write(toml, "viewport", state.viewport());
    NumberLists.write(toml, "scissor", state.scissor());
    ClipPlane plane = state.clipPlane();
    if (plane != null) {
      toml.numbers(
          "clip-plane",
          shortest(plane.x()),
          shortest(plane.y()),
          shortest(plane.z()),
          shortest(plane.w()));
    }
    Mat4 matrix = state.matrix();
    if (matrix != null && !matrix.equals(usual.matrix())) {
      toml.rows(
          "matrix",
          IntStream.range(0, 4)
              .mapToObj(row -> IntStream.range(0, 4).mapToDouble(i -> matrix.get(row, i)).toArray())
              .toList());
    }
  }
}
