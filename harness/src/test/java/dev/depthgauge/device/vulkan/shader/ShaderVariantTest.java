package dev.depthgauge.device.vulkan.shader;

import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.projection.Projection;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.step.Draw;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ShaderVariantTest {
  /** Each instruction of a module as its words, with the opcode alone in the first. */
  private static List<int[]> instructions(int[] module) {
    List<int[]> all = new ArrayList<>();
    for (int at = 5; at < module.length; at += module[at] >>> 16) {
      int[] words = Arrays.copyOfRange(module, at, at + (module[at] >>> 16));
      words[0] &= 0xffff;
      all.add(words);
    }
    return all;
  }

  @Test
  void theBuildCompiledEveryVariant() {
    assertThat(ShaderVariant.all())
        .isNotEmpty()
        .allMatch(variant -> variant.spirv()[0] == 0x07230203);
  }

  @ParameterizedTest
  @EnumSource(Shader.class)
  void theTwoMatrixProductsMayNotBeReassociated(Shader shader) {
    int opMatrixTimesVector = 145;
    int opDecorate = 71;
    int noContraction = 42;
    Draw draw = Draw.of(Mesh.builder().build(), 1, Projection.STANDARD).with(shader);
    List<int[]> module = instructions(ShaderVariant.vertex(draw, false).spirv());
    assertThat(
            module.stream().filter(words -> words[0] == opMatrixTimesVector).map(words -> words[2]))
        .hasSize(2)
        .isSubsetOf(
            module.stream()
                .filter(words -> words[0] == opDecorate && words[2] == noContraction)
                .map(words -> words[1])
                .toList());
  }
}
