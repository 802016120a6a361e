package dev.depthgauge.device.gl.player;

import static org.lwjgl.opengl.GL46C.GL_DEBUG_OUTPUT;
import static org.lwjgl.opengl.GL46C.GL_DEBUG_TYPE_ERROR;
import static org.lwjgl.opengl.GL46C.GL_DONT_CARE;
import static org.lwjgl.opengl.GL46C.GL_MAX_DEBUG_LOGGED_MESSAGES;
import static org.lwjgl.opengl.GL46C.GL_MAX_DEBUG_MESSAGE_LENGTH;
import static org.lwjgl.opengl.GL46C.glEnable;
import static org.lwjgl.opengl.GL46C.glGetInteger;
import static org.lwjgl.system.MemoryUtil.NULL;

import dev.depthgauge.device.gl.call.Capabilities;
import dev.depthgauge.device.gl.context.GlContext;
import dev.depthgauge.text.Plain;
import java.nio.ByteBuffer;
import org.lwjgl.BufferUtils;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryUtil;

/**
 * The driver's own words for its errors, from the message log of {@code KHR_debug}. The log is read
 * only after an error. The context is no debug context, in which a driver may take other paths than
 * for applications; so a driver is free to log nothing.
 */
final class DebugLog {
  private static final int LONGEST_SHOWN = 300;

  /** Of {@code glGetDebugMessageLog}; 0 if the driver has no log. */
  private final long getLog;

  private final int mostMessages;
  private final ByteBuffer text;

  /** Has the current context log its errors, and nothing else. */
  DebugLog(GlContext context, Capabilities capabilities) {
    boolean core = capabilities.version() >= (capabilities.es() ? 32 : 43);
    boolean offered = core || capabilities.extensions().contains("GL_KHR_debug");
    String suffix = capabilities.es() && !core ? "KHR" : "";
    long control = offered ? context.functionAddress("glDebugMessageControl" + suffix) : 0;
    getLog = control == 0 ? 0 : context.functionAddress("glGetDebugMessageLog" + suffix);
    if (getLog == 0) {
      mostMessages = 0;
      text = BufferUtils.createByteBuffer(0);
      return;
    }
    JNI.callPV(GL_DONT_CARE, GL_DONT_CARE, GL_DONT_CARE, 0, NULL, false, control);
    JNI.callPV(GL_DONT_CARE, GL_DEBUG_TYPE_ERROR, GL_DONT_CARE, 0, NULL, true, control);
    glEnable(GL_DEBUG_OUTPUT);
    mostMessages = glGetInteger(GL_MAX_DEBUG_LOGGED_MESSAGES);
    text = BufferUtils.createByteBuffer(Math.max(0, glGetInteger(GL_MAX_DEBUG_MESSAGE_LENGTH)) + 1);
  }

  /** Empties the log, and returns its oldest message as one line; that is empty if it had none. */
  String takeFirst() {
    String first = "";
    for (int i = 0; i < mostMessages && fetchOne(); i++) {
      if (first.isEmpty()) {
        first = MemoryUtil.memUTF8(MemoryUtil.memAddress(text)).strip();
      }
    }
    return Plain.line(
        first.length() > LONGEST_SHOWN ? first.substring(0, LONGEST_SHOWN) + "..." : first);
  }

  /** The last byte of the text is never written, so it always has an end. */
  private boolean fetchOne() {
    long to = MemoryUtil.memAddress(text);
    return JNI.callPPPPPPI(1, text.capacity() - 1, NULL, NULL, NULL, NULL, NULL, to, getLog) > 0;
  }
}
