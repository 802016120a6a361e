package dev.depthgauge.cases.model.file.assimp;

import dev.depthgauge.cases.model.file.input.LegacyText;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.lwjgl.assimp.AILogStream;
import org.lwjgl.assimp.AILogStreamCallback;
import org.lwjgl.assimp.Assimp;
import org.lwjgl.system.MemoryUtil;

/** What Assimp logs that it leaves out or cannot do. It has one log for the whole process. */
final class AssimpLog implements AutoCloseable {
  private static final Pattern LOSS =
      Pattern.compile("(?is)(Error.*|Warn.*(skip|ignor|support|implement|fail|unknown).*)");

  /** What is said of things that have no surface, or that are read apart from Assimp. */
  private static final Pattern HARMLESS =
      Pattern.compile(
          "(?i)camera|light|textur|image|material|effect|shad|colou?r|style|UV|anim|unit|input|chunk|propert");

  private final Set<String> losses = new LinkedHashSet<>();
  private final AILogStreamCallback callback =
      AILogStreamCallback.create(
          (message, user) -> keep(LegacyText.decode(MemoryUtil.memByteBufferNT1(message))));
  private final AILogStream stream = AILogStream.calloc().callback(callback);

  AssimpLog() {
    Assimp.naiAttachLogStream(stream.address());
  }

  private void keep(String line) {
    if (LOSS.matcher(line).matches() && !HARMLESS.matcher(line).find()) {
      losses.add(line.substring(line.indexOf(':') + 1).replaceAll("\\(line \\d+\\) ?", "").strip());
    }
  }

  List<String> losses() {
    return List.copyOf(losses);
  }

  @Override
  public void close() {
    Assimp.naiDetachLogStream(stream.address());
    stream.free();
    callback.free();
  }
}
