package dev.depthgauge.cases.advice;

import dev.depthgauge.api.Api;
import dev.depthgauge.cases.fight.Layout;
import dev.depthgauge.cases.fight.Settings;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.text.InputException;
import java.io.Serializable;
import java.util.Optional;

/**
 * A camera and a place to ask about.
 *
 * @param hasGap whether the user gave the layout's gap
 * @param size of the user's view
 * @param api in whose words to answer
 */
public record Question(Settings settings, Layout layout, boolean hasGap, Size size, Api api)
    implements Serializable {
  public Question {
    Optional<String> obstacle = layout.obstacle(settings);
    if (obstacle.isPresent()) {
      throw new InputException(obstacle.get());
    }
  }
}
