package dev.depthgauge.cli;

import dev.depthgauge.cases.catalogue.Catalogue;

/** The entry point. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    if (arguments.length > 0 && arguments[0].equals("run")) {
      // While this thread reads the arguments, which takes longer.
      new Thread(Catalogue::load, "catalogue").start();
    }
    System.exit(
        Utf8Restart.ifNeeded(arguments)
            .orElseGet(() -> Depthgauge.execute(Console.system(), arguments)));
  }
}
