package dev.depthgauge.runner;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * An error of depthgauge's own code that ends a worker. It is left in a file, as the link may be
 * what failed, so that the supervisor does not take the worker's end for a crash of the driver.
 */
final class OwnError {
  private static final String NAME = "own-error";

  private OwnError() {}

  static void leave(Path scratch, Throwable error) {
    try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(scratch.resolve(NAME)))) {
      error.printStackTrace(out);
    } catch (IOException e) {
      // The supervisor has gone, and its folder with it.
    }
  }

  /** The stack trace that a worker left, if it left one. */
  static Optional<String> read(Path scratch) {
    try {
      return Optional.of(Files.readString(scratch.resolve(NAME)));
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
