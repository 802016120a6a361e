package dev.depthgauge.device.gl.context;

import org.jspecify.annotations.Nullable;
import org.lwjgl.egl.EGL;
import org.lwjgl.egl.EGL10;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/**
 * A way to an EGL display that needs no window system.
 *
 * @param platform 0 for the library's default display
 * @param angleBackEnd what ANGLE is to run on; 0 leaves that to it
 */
public record EglPlatform(int platform, @Nullable EglDevice device, int angleBackEnd) {
  private static final int DEVICE = 0x313F;
  private static final int ANGLE = 0x3202;
  private static final int ANGLE_TYPE = 0x3203;

  public static final EglPlatform DEFAULT = new EglPlatform(0, null, 0);
  public static final EglPlatform SURFACELESS = new EglPlatform(0x31DD, null, 0);
  public static final EglPlatform ANGLE_DEFAULT = new EglPlatform(ANGLE, null, 0);
  public static final EglPlatform ANGLE_ON_VULKAN = new EglPlatform(ANGLE, null, 0x3450);

  public static EglPlatform of(EglDevice device) {
    return new EglPlatform(DEVICE, device, 0);
  }

  /** Gets the display and initialises it. */
  long display() {
    long display = platform == 0 ? defaultDisplay() : platformDisplay();
    EglLibrary.require(display != 0, "getting a display");
    EglLibrary.require(EGL10.eglInitialize(display, new int[1], new int[1]), "eglInitialize");
    return display;
  }

  // These two call EGL through bare pointers, since LWJGL's checks reject a null native display.

  private static long defaultDisplay() {
    return JNI.callPP(MemoryUtil.NULL, EGL.getCapabilities().eglGetDisplay);
  }

  private long platformDisplay() {
    long getDisplay = EGL.getCapabilities().eglGetPlatformDisplayEXT;
    EglLibrary.require(getDisplay != 0, "EGL_EXT_platform_base");
    try (MemoryStack stack = MemoryStack.stackPush()) {
      long attributes =
          angleBackEnd == 0
              ? MemoryUtil.NULL
              : MemoryUtil.memAddress(stack.ints(ANGLE_TYPE, angleBackEnd, EGL10.EGL_NONE));
      return JNI.callPPP(
          platform, device == null ? MemoryUtil.NULL : device.handle(), attributes, getDisplay);
    }
  }
}
