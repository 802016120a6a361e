package dev.depthgauge.junit;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PublicApiTest {
  @ParameterizedTest
  @ValueSource(
      classes = {DepthDevice.class, DepthDevice.Builder.class, DepthCamera.class, DepthProbe.class})
  void noSignatureNamesAnInternalType(Class<?> type) {
    assertThat(type.getConstructors()).isEmpty();
    assertThat(type.getFields()).isEmpty();
    assertThat(Arrays.stream(type.getMethods()).map(Method::toGenericString))
        .noneMatch(Pattern.compile("dev\\.depthgauge\\.(?!junit\\.Depth)").asPredicate());
  }
}
