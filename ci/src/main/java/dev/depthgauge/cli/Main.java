package dev.depthgauge.cli;

import dev.depthgauge.cases.catalogue.Catalogue;
import dev.depthgauge.cli.common.Console;
import dev.depthgauge.result.ResultLines;

/** The entry point. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    if (arguments.length > 0 && arguments[0].equals("run")) {
      new Thread(Main::preload, "preload").start();
    }
    System.exit(
        Utf8Restart.ifNeeded(arguments)
            .orElseGet(() -> Depthgauge.execute(Console.system(), arguments)));
  }

  /** What a run will need, on a core that has nothing to do until the worker starts. */
  private static void preload() {
    Catalogue.load();
    ResultLines.load();
  }
}
