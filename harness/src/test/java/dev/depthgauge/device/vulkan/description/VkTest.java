package dev.depthgauge.device.vulkan.description;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.lwjgl.vulkan.VK12;

class VkTest {
  /** The back end passes the number and a C program the name, so they must be of one constant. */
  @Test
  void eachNameHasTheNumberThatLwjglGivesIt() throws ReflectiveOperationException {
    for (Vk constant : Vk.values()) {
      assertThat(constant.value())
          .as("%s", constant)
          .isEqualTo(VK12.class.getField(constant.toString()).getInt(null));
    }
  }
}
