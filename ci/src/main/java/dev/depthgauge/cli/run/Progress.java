package dev.depthgauge.cli.run;

import dev.depthgauge.cli.common.Console;
import dev.depthgauge.result.CaseResult;

/** A bar on a terminal; in a log, a plain line for each tenth and at least every half minute. */
final class Progress implements AutoCloseable {
  private static final int BAR = 30;
  private static final long REDRAW_NANOS = 100_000_000L;
  private static final long LOG_NANOS = 30_000_000_000L;

  private final Console console;
  private final int total;
  private final long start = System.nanoTime();
  private long shown = start;
  private int done;
  private int findings;

  Progress(Console console, int total) {
    this.console = console;
    this.total = total;
  }

  void advance(CaseResult result) {
    done++;
    findings += result.status().isFinding(true) ? 1 : 0;
    long now = System.nanoTime();
    boolean due =
        console.terminal()
            ? now - shown > REDRAW_NANOS || done == 1
            : now - shown > LOG_NANOS
                || (total >= 20 && done * 10L / total > (done - 1) * 10L / total);
    if (due) {
      shown = now;
      String counts =
          done
              + "/"
              + total
              + " cases, "
              + findings
              + (findings == 1 ? " finding, " : " findings, ")
              + (now - start) / 1_000_000_000L
              + " s";
      if (console.terminal()) {
        int filled = (int) ((long) done * BAR / total);
        console
            .err()
            .print(
                "\r[" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] " + counts + "\033[K");
        console.err().flush();
      } else {
        console.say(counts);
      }
    }
  }

  @Override
  public void close() {
    if (console.terminal()) {
      console.err().print("\r\033[K");
      console.err().flush();
    }
  }
}
