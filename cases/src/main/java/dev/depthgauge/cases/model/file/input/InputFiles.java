package dev.depthgauge.cases.model.file.input;

import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Numbers;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.channels.FileChannel.MapMode;
import java.nio.file.Files;
import java.nio.file.Path;

/** Opens the files that a model is made of, and refuses those that are too large. */
public final class InputFiles {
  private InputFiles() {}

  /** The file's name without its extension. */
  public static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  public static ByteBuffer map(Path file) {
    long size = size(file);
    try (FileChannel channel = FileChannel.open(file)) {
      return channel.map(MapMode.READ_ONLY, 0, size).order(ByteOrder.LITTLE_ENDIAN);
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
  }

  public static long size(Path file) {
    try {
      long size = Files.size(file);
      if (!Files.isRegularFile(file)) {
        throw new InputException(
            file
                + (Files.isDirectory(file)
                    ? " is a folder, not a file"
                    : " is not a regular file"));
      } else if (size > (long) ModelLimits.MOST_MEGABYTES << 20) {
        throw new InputException(
            file
                + " is larger than the limit of "
                + Numbers.count(ModelLimits.MOST_MEGABYTES)
                + " MB");
      }
      return size;
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
  }
}
