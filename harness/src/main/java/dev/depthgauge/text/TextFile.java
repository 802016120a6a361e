package dev.depthgauge.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads text as people save it: UTF-8 or UTF-16, with or without a BOM, any line ends. */
public final class TextFile {
  private TextFile() {}

  /** The file's text with {@code \n} line ends. Larger files than the limit are refused unread. */
  public static String read(Path file, int limitMegabytes) {
    try {
      if (Files.isDirectory(file)) {
        throw new InputException(file + " is a folder, not a file");
      }
      int limit = limitMegabytes << 20;
      if (Files.size(file) <= limit) {
        // A pipe or device reports no size, so the read is bounded as well.
        try (InputStream in = Files.newInputStream(file)) {
          byte[] bytes = in.readNBytes(limit + 1);
          if (bytes.length <= limit) {
            return decode(file, bytes).replace("\r\n", "\n").replace('\r', '\n');
          }
        }
      }
      throw new InputException(file + " is larger than the limit of " + limitMegabytes + " MB");
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
  }

  private static String decode(Path file, byte[] bytes) {
    Charset charset = charset(bytes);
    CharBuffer text = CharBuffer.allocate(bytes.length);
    boolean broken = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
    text.flip();
    if (broken) {
      long line = 1 + text.chars().filter(c -> c == '\n').count();
      throw new InputException(
          file + ":" + line + ": not valid " + charset + " text; save the file as UTF-8");
    }
    String decoded = text.toString();
    return decoded.startsWith("\uFEFF") ? decoded.substring(1) : decoded;
  }

  /** Every format read here starts in ASCII, so a zero byte shows UTF-16 even without a BOM. */
  private static Charset charset(byte[] bytes) {
    if (bytes.length >= 2) {
      boolean little = (bytes[0] == -1 && bytes[1] == -2) || (bytes[0] != 0 && bytes[1] == 0);
      if (little && bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0) {
        return Charset.forName("UTF-32LE");
      } else if (little) {
        return StandardCharsets.UTF_16LE;
      } else if ((bytes[0] == -2 && bytes[1] == -1) || (bytes[0] == 0 && bytes[1] != 0)) {
        return StandardCharsets.UTF_16BE;
      }
    }
    return StandardCharsets.UTF_8;
  }
}
