package dev.depthgauge.runner;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Which job last called the driver, and takes the blame if the worker dies. It is kept in a file,
 * which outlives the worker as a message would, but wakes nobody at each frame.
 */
final class ActiveTicket {
  static final int NONE = -1;

  private static final String NAME = "active";

  private final RandomAccessFile file;
  private int written = NONE;

  /** Opens the file for the worker to write, in its scratch folder. */
  ActiveTicket(Path scratch) throws IOException {
    file = new RandomAccessFile(scratch.resolve(NAME).toFile(), "rw");
  }

  void set(int ticket) {
    if (ticket != written) {
      written = ticket;
      try {
        // In one write, so that a crash cannot leave half a number.
        file.getChannel().write(ByteBuffer.allocate(Integer.BYTES).putInt(0, ticket), 0);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** What a worker that has ended left behind. */
  static int read(Path scratch) {
    try {
      byte[] bytes = Files.readAllBytes(scratch.resolve(NAME));
      return bytes.length == Integer.BYTES ? ByteBuffer.wrap(bytes).getInt() : NONE;
    } catch (IOException e) {
      return NONE;
    }
  }
}
