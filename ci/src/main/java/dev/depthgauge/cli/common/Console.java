package dev.depthgauge.cli.common;

import dev.depthgauge.text.Plain;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Data goes to {@code out}; progress and messages go to {@code err}.
 *
 * @param terminal whether {@code err} is a terminal that can redraw a line
 */
public record Console(PrintWriter out, PrintWriter err, boolean terminal) {
  public static Console system() {
    return new Console(
        new PrintWriter(System.out, true, StandardCharsets.UTF_8),
        new PrintWriter(System.err, true, StandardCharsets.UTF_8),
        isTerminal());
  }

  /** Prints text that ends its own lines. */
  public void print(String text) {
    out.print(Plain.text(text));
    out.flush();
  }

  public void say(String message) {
    err.println(Plain.text(message));
  }

  @SuppressWarnings("SystemConsoleNull") // Null is what Java 17 and 25 give without a terminal.
  private static boolean isTerminal() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
          .toString()
          .matches("/dev/(pts/|tty).*");
    } catch (IOException | UnsupportedOperationException e) {
      return System.console() != null;
    }
  }
}
