package dev.depthgauge.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShaderCacheTest {
  private static final String FOLDER = "MESA_SHADER_CACHE_DIR";

  @TempDir Path home;

  private Map<String, String> apart(ShaderCache cache, Map<String, String> more) {
    Map<String, String> environment = new HashMap<>(Map.of("HOME", home.toString()));
    environment.putAll(more);
    cache.keepApart(environment);
    return environment;
  }

  @Test
  void workersAtTheSameTimeGetTheirOwnFoldersAndLaterOnesReuseThem() {
    String first;
    try (ShaderCache one = new ShaderCache();
        ShaderCache other = new ShaderCache()) {
      first = apart(one, Map.of()).get(FOLDER);
      assertThat(first).startsWith(home.resolve(".cache/depthgauge").toString());
      assertThat(apart(other, Map.of()).get(FOLDER)).isNotNull().isNotEqualTo(first);
    }
    try (ShaderCache later = new ShaderCache()) {
      assertThat(apart(later, Map.of()))
          .containsEntry(FOLDER, first)
          .containsEntry("MESA_GLSL_CACHE_DIR", first);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {FOLDER, "MESA_GLSL_CACHE_DIR"})
  void theUsersOwnFolderStands(String variable) {
    try (ShaderCache cache = new ShaderCache()) {
      assertThat(apart(cache, Map.of(variable, "mine")))
          .isEqualTo(Map.of("HOME", home.toString(), variable, "mine"));
    }
  }

  @Test
  void withNowhereToWriteThereIsNoCache() throws IOException {
    Files.createFile(home.resolve(".cache"));
    try (ShaderCache cache = new ShaderCache()) {
      assertThat(apart(cache, Map.of()))
          .containsEntry("MESA_SHADER_CACHE_DISABLE", "true")
          .doesNotContainKey(FOLDER);
    }
  }
}
