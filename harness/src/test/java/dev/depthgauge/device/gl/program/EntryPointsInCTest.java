package dev.depthgauge.device.gl.program;

import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.api.Api;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.DeviceRequest;
import dev.depthgauge.device.gl.call.Capabilities;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.scene.Read;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.ClipPlane;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.draw.PolygonOffset;
import dev.depthgauge.scene.draw.RasterState;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Copy;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Step;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The C names each function and GLSL extension as the device does, with no driver at hand. */
class EntryPointsInCTest {
  private static final Size SIZE = new Size(8, 8);
  private static final Draw DRAW = Draw.of(Mesh.builder().build(), 1, Projection.STANDARD);

  /** The record that the back end makes of a context. */
  private static DeviceInfo device(Capabilities driver, String version) {
    return new DeviceInfo(
        driver.api(),
        "",
        "",
        version,
        "",
        false,
        "egl",
        330,
        8,
        4096,
        4,
        driver.features(),
        Map.of(),
        Map.of("d24", "unorm24"),
        List.of());
  }

  private static Capabilities driver(String version, String extensions) {
    return new Capabilities(
        version.startsWith("OpenGL ES") ? Api.GLES : Api.GL,
        Capabilities.versionIn(version),
        Stream.of(extensions.split(" ")).map(name -> "GL_" + name).collect(Collectors.toSet()));
  }

  private static String program(DeviceInfo device, Step... steps) {
    Target target = new Target(SIZE, DepthFormat.D24, 1);
    Camera camera = Camera.atOrigin(Lens.of(Projection.STANDARD, 1, 2, 1));
    Scene scene = new Scene(List.of(target, target), camera, List.of(steps), false, Read.USUAL);
    return new GlProgram(device, DeviceRequest.DEFAULT.with(device.api())).body(List.of(scene));
  }

  @ParameterizedTest
  @CsvSource({
    "OpenGL ES 3.0,OES_copy_image,glCopyImageSubData,OES",
    "OpenGL ES 3.1,EXT_copy_image,glCopyImageSubData,EXT",
    "OpenGL ES 3.1,EXT_copy_image OES_copy_image,glCopyImageSubData,OES",
    "OpenGL ES 3.2,EXT_copy_image,glCopyImageSubData,''",
    "OpenGL ES 3.2,EXT_clip_control,glClipControl,EXT",
    "OpenGL ES 3.2,EXT_clear_texture,glClearTexImage,EXT",
    "3.3 (Core Profile),ARB_copy_image,glCopyImageSubData,''",
    "4.5.0 Mesa 22.3,EXT_polygon_offset_clamp,glPolygonOffsetClamp,EXT",
    "4.5.0 Mesa 22.3,ARB_polygon_offset_clamp EXT_polygon_offset_clamp,glPolygonOffsetClamp,''",
    "4.6.0,EXT_polygon_offset_clamp,glPolygonOffsetClamp,''"
  })
  void aFunctionHasTheSuffixThatTheBackEndLoads(
      String version, String extensions, String function, String suffix) {
    Capabilities driver = driver(version, extensions);
    String c =
        program(
            device(driver, version),
            Clear.of(Slice.FIRST, 1).with(Clear.Route.IMAGE),
            DRAW.with(new PolygonOffset(1, 1, 0.5f)),
            Copy.of(Slice.FIRST, Slice.of(1), Rect.of(SIZE), Copy.Method.RAW));
    assertThat(driver.entryPoint(function)).isEqualTo(function + suffix);
    assertThat(c).contains("eglGetProcAddress(\"" + function + suffix + "\")");
    assertThat(Pattern.compile(function + "\\w*").matcher(c).results().map(MatchResult::group))
        .hasSizeGreaterThan(2)
        .containsOnly(function + suffix);
  }

  @ParameterizedTest
  @CsvSource({
    "OpenGL ES 3.0,EXT_clip_cull_distance,PLAIN",
    "OpenGL ES 3.0,ANGLE_clip_cull_distance,PLAIN",
    "OpenGL ES 3.0,APPLE_clip_distance,PLAIN",
    "3.3,AMD_conservative_depth,SHIFT_DEPTH_LESS"
  })
  void aShaderAsksForTheExtensionThatTheDriverHas(String version, String extension, Shader shader) {
    Draw draw = DRAW.with(shader).with(RasterState.USUAL.withClipPlane(new ClipPlane(1, 0, 0, 0)));
    String c = program(device(driver(version, extension), version), draw);
    assertThat(Pattern.compile("#extension (\\w+)").matcher(c).results().map(m -> m.group(1)))
        .containsOnly("GL_" + extension);
  }
}
