package dev.depthgauge.cases.model.file.input;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/**
 * Decodes text that ought to be UTF-8. No file says which legacy code page it uses instead, so each
 * byte that is not UTF-8 becomes an escape such as {@code \xd7}: different names stay different.
 */
public final class LegacyText {
  private LegacyText() {}

  public static String decode(ByteBuffer bytes) {
    return decode(bytes, "\\x");
  }

  /** Decodes with this text before the two digits of each escape. */
  public static String decode(ByteBuffer bytes, String escape) {
    ByteBuffer in = bytes.duplicate();
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    CharBuffer chunk = CharBuffer.allocate(Math.min(in.remaining() + 2, 1 << 16));
    StringBuilder text = new StringBuilder(in.remaining());
    while (in.hasRemaining()) {
      boolean foreign = decoder.decode(in, chunk.clear(), true).isError();
      text.append(chunk.array(), 0, chunk.position());
      // Double-byte code pages have a backslash among their second bytes.
      for (; foreign; foreign = in.hasRemaining() && in.get(in.position()) == '\\') {
        text.append(escape).append(HexFormat.of().toHexDigits(in.get()));
      }
    }
    return text.toString();
  }
}
