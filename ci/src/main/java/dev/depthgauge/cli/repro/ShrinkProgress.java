package dev.depthgauge.cli.repro;

import dev.depthgauge.cases.FailingScene;
import dev.depthgauge.cases.repro.SceneWords;
import dev.depthgauge.cases.repro.Trials;
import dev.depthgauge.cli.common.Console;
import dev.depthgauge.text.Numbers;
import java.util.function.Consumer;

/** Says how small the scene has become: when it has changed, and now and then when it has not. */
final class ShrinkProgress implements Consumer<FailingScene> {
  private static final long CHANGE_NANOS = 300_000_000L;
  private static final long SILENCE_NANOS = 10_000_000_000L;

  private final Console console;
  private final Trials trials;
  private long said = System.nanoTime();
  private String last = "";

  ShrinkProgress(Console console, Trials trials) {
    this.console = console;
    this.trials = trials;
  }

  @Override
  public void accept(FailingScene best) {
    String size = SceneWords.size(best.scene());
    if (last.isEmpty()
        || System.nanoTime() - said > (size.equals(last) ? SILENCE_NANOS : CHANGE_NANOS)) {
      console.say("  trial " + Numbers.count(trials.count()) + ": " + size);
      said = System.nanoTime();
      last = size;
    }
  }
}
