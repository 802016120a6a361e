package dev.depthgauge.device.gl.resource;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlainGlslTest {
  @ParameterizedTest
  @CsvSource({"A B,both", "A,a", "A C,both", "B,b not_c", "B C,both", "D,neither"})
  void takesTheFirstBranchThatHolds(String defines, String kept) {
    String source =
        """
        #if defined(A) && defined(B) || defined(C)
        both
        #elif defined(A) // a comment
        a
        #elif defined(B)
        b
        #ifndef C
        not_c
        #endif
        #else
        neither
        #endif
        """;
    assertThat(PlainGlsl.of(source, List.of(defines.split(" "))).text().lines())
        .containsExactly(kept.split(" "));
  }

  @Test
  void expandsWholeWordsByTheMacrosOfTakenBranches() {
    String source =
        """
        #define ID uint
        #define AS_ID(n) uint((n) + n1)
        #define LOCATION(n)
        #ifdef OTHER
        #define ID float
        #endif
        LOCATION(0) out ID IDS;
          id = AS_ID(bits(z));
        """;
    assertThat(PlainGlsl.of(source, List.of()).text())
        .isEqualTo("out uint IDS;\n  id = uint((bits(z)) + n1);\n");
  }

  @Test
  void keepsOnlyTheUniformsThatAreUsed() {
    PlainGlsl glsl =
        PlainGlsl.of(
            "uniform int index;\nuniform int in_use;\nx = in_use + indexed; // index\n", List.of());
    assertThat(glsl.uniforms()).containsExactly("in_use");
    assertThat(glsl.text()).isEqualTo("uniform int in_use;\nx = in_use + indexed;\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"#undef A", "#if !defined(A)", "#if A > 1", "#define F(a, b) a"})
  void refusesWhatItDoesNotUnderstand(String line) {
    assertThatThrownBy(() -> PlainGlsl.of(line, List.of("A")))
        .hasMessageContaining("cannot be preprocessed");
  }
}
