package dev.depthgauge.device.gl.player;

import static org.lwjgl.opengl.GL46C.GL_GUILTY_CONTEXT_RESET;
import static org.lwjgl.opengl.GL46C.GL_INNOCENT_CONTEXT_RESET;
import static org.lwjgl.opengl.GL46C.GL_NO_ERROR;

import dev.depthgauge.device.gl.call.Capabilities;
import dev.depthgauge.device.gl.context.GlContext;
import java.util.Optional;
import org.lwjgl.system.JNI;

/** Asks the driver whether the GPU was reset, where it has a way to say (GL 4.6 §2.3.2). */
final class ResetStatus {
  private static final String FUNCTION = "glGetGraphicsResetStatus";

  /** 0 if the driver has no such function. */
  private final long address;

  ResetStatus(GlContext context, Capabilities capabilities) {
    address = suffix(capabilities).map(end -> context.functionAddress(FUNCTION + end)).orElse(0L);
  }

  private static Optional<String> suffix(Capabilities capabilities) {
    boolean es = capabilities.es();
    if (capabilities.version() >= (es ? 32 : 45)) {
      return Optional.of("");
    } else if (capabilities.extensions().contains("GL_KHR_robustness")) {
      return Optional.of(es ? "KHR" : "");
    }
    String vendor = es ? "EXT" : "ARB";
    return capabilities.extensions().contains("GL_" + vendor + "_robustness")
        ? Optional.of(vendor)
        : Optional.empty();
  }

  /** Why the context is lost, if there was a reset since the last call. */
  Optional<String> cause() {
    int status = address == 0 ? GL_NO_ERROR : JNI.callI(address);
    return switch (status) {
      case GL_NO_ERROR -> Optional.empty();
      case GL_GUILTY_CONTEXT_RESET ->
          Optional.of("the GPU was reset, and this context is guilty (GL_GUILTY_CONTEXT_RESET)");
      case GL_INNOCENT_CONTEXT_RESET ->
          Optional.of(
              "the GPU was reset, and this context is innocent (GL_INNOCENT_CONTEXT_RESET)");
      default -> Optional.of("the GPU was reset for an unknown cause (GL_UNKNOWN_CONTEXT_RESET)");
    };
  }
}
