package dev.depthgauge.containers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.depthgauge.text.InputException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImageTest {
  private static List<String> labels(String... names) {
    return Image.of(List.of(names)).stream().map(Image::label).toList();
  }

  @Test
  void tagsAreTheLabelsIfTheyTellTheImagesApart() {
    assertThat(labels("localhost/mesa:bookworm", "localhost:5000/mesa"))
        .containsExactly("bookworm", "mesa");
    assertThat(labels("localhost/a:latest", "localhost/b:latest"))
        .containsExactly("localhost-a-latest", "localhost-b-latest");
  }

  @Test
  void anImageNamedTwiceIsRefused() {
    assertThatThrownBy(() -> labels("a:1", "a:1"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("name each image once");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "..", "a:..", "a:", "a b", "a/../b", "Mesa", "a?force=1", "fight/*"})
  void whatIsNoNameIsRefused(String name) {
    assertThatThrownBy(() -> labels(name))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("is not an image's name");
  }
}
