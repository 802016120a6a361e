package dev.depthgauge.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.depthgauge.projection.Projection;
import dev.depthgauge.scene.buffer.DepthFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedInputTest {
  @ParameterizedTest
  @CsvSource({
    "D16,GL_DEPTH_COMPONENT16 VK_FORMAT_D16_UNORM DXGI_FORMAT_D16_UNORM depth16unorm",
    "D24,gl.DEPTH_COMPONENT24 GL_DEPTH_COMPONENT24_OES VK_FORMAT_X8_D24_UNORM_PACK32 D3DFMT_D24X8 depth24plus",
    "D24S8,GL_DEPTH24_STENCIL8 vk_format_d24_unorm_s8_uint DXGI_FORMAT_D24_UNORM_S8_UINT depth24plus-stencil8",
    "D32,GL_DEPTH_COMPONENT32 D3DFMT_D32",
    "D32F,depth_component32f D32_SFLOAT vk::Format::eD32Sfloat DXGI_FORMAT_D32_FLOAT MTLPixelFormatDepth32Float wgpu::TextureFormat::Depth32Float",
    "D32FS8,GL_DEPTH32F_STENCIL8 VK_FORMAT_D32_SFLOAT_S8_UINT DXGI_FORMAT_D32_FLOAT_S8X24_UINT depth32float-stencil8"
  })
  void formatsGoByTheirNamesInEachApi(DepthFormat format, String names) {
    assertThat(names.split(" ", -1))
        .allMatch(name -> Names.parse(DepthFormat.class, "format", name) == format);
  }

  @ParameterizedTest
  @ValueSource(strings = {"GL_DEPTH_COMPONENT", "VK_FORMAT_S8_UINT", "gl", ""})
  void aNameWithoutBitsOfDepthIsNoFormat(String name) {
    assertThatThrownBy(() -> Names.parse(DepthFormat.class, "format", name))
        .hasMessageContaining("valid: d16, d24");
  }

  @ParameterizedTest
  @CsvSource({
    "Reversed-Z,REVERSED",
    "reverse_z,REVERSED",
    "reversed-gl,REVERSED_GL",
    "ortho,ORTHOGRAPHIC"
  })
  void projectionsGoByTheirCommonNames(String name, Projection projection) {
    assertThat(Names.parse(Projection.class, "projection", name)).isEqualTo(projection);
  }

  @ParameterizedTest
  @CsvSource({"1%,0.01", "0.7 %,0.007", "100%,1", "0.25,0.25"})
  void aRateMayBeAPercentage(String text, double rate) {
    assertThat(Numbers.parseRate(text)).isEqualTo(rate);
  }

  @ParameterizedTest
  @ValueSource(strings = {"5", "101%", "-1%", "inf%"})
  void aRateIsAShare(String text) {
    assertThatThrownBy(() -> Numbers.parseRate(text)).hasMessageContaining("from 0 to 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0,01", "10,000", "1,000,000", "0,1,0,05"})
  void aCommaInsideANumberIsNamed(String text) {
    assertThatThrownBy(() -> new NumberList("--gap", text).values())
        .hasMessageContainingAll("--gap " + text, "comma");
    assertThatThrownBy(() -> Numbers.parse(text)).hasMessageContaining("comma");
  }

  @Test
  void aListMayHoldZeroAndFractions() {
    assertThat(new NumberList("--gap", "1,0,0.01,0").values()).containsExactly(1.0, 0.0, 0.01, 0.0);
  }
}
