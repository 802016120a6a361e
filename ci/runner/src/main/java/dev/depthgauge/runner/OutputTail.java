package dev.depthgauge.runner;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** The last lines that a process printed. */
final class OutputTail {
  private static final int BYTES = 4096;
  private static final int LINES = 25;

  private final Thread reader;
  private byte[] last = new byte[0];

  OutputTail(InputStream output) {
    reader = new Thread(() -> drain(output), "worker-output");
    reader.setDaemon(true);
    reader.start();
  }

  private void drain(InputStream output) {
    byte[] chunk = new byte[BYTES];
    try (output) {
      for (int length = output.read(chunk); length >= 0; length = output.read(chunk)) {
        keep(chunk, length);
      }
    } catch (IOException e) {
      // Killing a process closes its pipe; what came before is kept.
    }
  }

  private synchronized void keep(byte[] chunk, int length) {
    int old = Math.min(last.length, BYTES - length);
    last = Arrays.copyOfRange(last, last.length - old, last.length + length);
    System.arraycopy(chunk, 0, last, old, length);
  }

  /** The text, once the process has ended. */
  String finish() throws InterruptedException {
    reader.join(1000);
    synchronized (this) {
      List<String> lines =
          new String(last, StandardCharsets.UTF_8)
              .lines()
              .filter(line -> !line.isBlank() && !line.equals("#"))
              .toList();
      return String.join("\n", lines.subList(Math.max(0, lines.size() - LINES), lines.size()));
    }
  }
}
