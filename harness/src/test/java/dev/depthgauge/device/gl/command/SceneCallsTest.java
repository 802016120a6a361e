package dev.depthgauge.device.gl.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.api.Api;
import dev.depthgauge.device.gl.call.Capabilities;
import dev.depthgauge.device.gl.call.ContextDescription;
import dev.depthgauge.device.gl.call.GlSink;
import dev.depthgauge.device.gl.call.ProgramSource;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.step.Draw;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What is kept between scenes and what is skipped within one, seen with no driver. */
class SceneCallsTest {
  private static final Mesh MESH =
      Mesh.builder().grid(1, 1, (u, v) -> new Vec3(u, v, -1.5)).build();
  private static final Draw DRAW = Draw.of(MESH, 1, Projection.STANDARD);

  /** The name of each GL function, or else of the sink's method. */
  private final List<String> made = new ArrayList<>();

  private final List<String> vertexShaders = new ArrayList<>();

  private final GlSink sink =
      (GlSink)
          Proxy.newProxyInstance(
              getClass().getClassLoader(),
              new Class<?>[] {GlSink.class},
              (proxy, method, arguments) -> {
                made.add(
                    method.getName().equals("call") ? arguments[0].toString() : method.getName());
                if (method.getName().equals("build")) {
                  vertexShaders.add(((ProgramSource) arguments[1]).vertex().text());
                }
                return null;
              });

  private final SceneCalls calls =
      new SceneCalls(
          sink,
          new ContextDescription(new Capabilities(Api.GL, 45, Set.of()), 450, Set.of(), true));

  private List<String> render(Draw... draws) {
    Camera camera = Camera.atOrigin(Lens.of(Projection.STANDARD, 1, 2, 1));
    made.clear();
    calls.render(
        Scene.of(new Size(8, 8), DepthFormat.D24, camera, draws), List.of(Encoding.fixed(24)));
    return List.copyOf(made);
  }

  @Test
  void aSecondSceneUsesTheObjectsOfTheFirst() {
    String[] making = {"create", "build", "glTexImage2D", "glBufferSubData"};
    assertThat(render(DRAW)).contains(making);
    assertThat(render(DRAW.numbered(2, 0))).contains("glDrawArrays").doesNotContain(making);
  }

  /** Or else the invariance families would pass on a driver that ignores {@code invariant}. */
  @Test
  void aPositionIsPreciseUnlessItIsInvariant() {
    render(DRAW, DRAW.with(Shader.INVARIANT), DRAW.with(Shader.INVARIANT_BUSY));
    assertThat(vertexShaders)
        .map(text -> text.contains("precise"))
        .containsExactly(true, false, false);
  }

  @Test
  void stateIsSetOnlyWhenItChanges() {
    List<String> three = render(DRAW, DRAW, DRAW.with(DepthFunc.ALWAYS));
    assertThat(three).containsOnlyOnce("glViewport", "glUseProgram", "glDepthMask");
    assertThat(Collections.frequency(three, "glDepthFunc")).isEqualTo(2);
  }

  @Test
  void aSceneSetsAllItsStateWhateverCameBefore() {
    render(DRAW);
    List<String> afterItself = render(DRAW);
    render(DRAW.with(DepthFunc.ALWAYS).with(Draw.Flag.CULL_BACK_FACES));
    assertThat(render(DRAW)).isEqualTo(afterItself).contains("glViewport", "glDepthFunc");
  }
}
