package dev.depthgauge.runner;

import java.util.stream.Collectors;

/** The worker died or hung in a task that is not a case, or keeps doing so in every case. */
public final class WorkerLostException extends RuntimeException {
  private final boolean timedOut;
  private final String output;

  WorkerLostException(String message, boolean timedOut, String output) {
    super(message);
    this.timedOut = timedOut;
    this.output = output;
  }

  public boolean timedOut() {
    return timedOut;
  }

  /** The last lines that the worker printed. */
  public String output() {
    return output;
  }

  /** The message with the output below it. */
  public String describe() {
    return getMessage() + output.lines().map(line -> "\n  | " + line).collect(Collectors.joining());
  }
}
