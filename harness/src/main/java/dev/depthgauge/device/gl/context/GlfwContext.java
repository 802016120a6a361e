package dev.depthgauge.device.gl.context;

import dev.depthgauge.api.Api;
import dev.depthgauge.device.NoDeviceException;
import dev.depthgauge.device.choice.RenderNode;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.buffer.Target;
import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** The context of a hidden window. On macOS it must be made on the process's first thread. */
public final class GlfwContext implements GlContext {
  private static final int MESA_VENDOR_ID = 0x8183;
  private static final int MESA_DEVICE_ID = 0x8184;

  private final Api api;
  private final long window;

  public GlfwContext(Api api) {
    this.api = api;
    if (!GLFW.glfwInit()) {
      throw failure();
    }
    GLFW.glfwWindowHint(GLFW.GLFW_VISIBLE, GLFW.GLFW_FALSE);
    if (api == Api.GLES) {
      GLFW.glfwWindowHint(GLFW.GLFW_CLIENT_API, GLFW.GLFW_OPENGL_ES_API);
    } else {
      GLFW.glfwWindowHint(GLFW.GLFW_OPENGL_PROFILE, GLFW.GLFW_OPENGL_CORE_PROFILE);
      GLFW.glfwWindowHint(GLFW.GLFW_OPENGL_FORWARD_COMPAT, GLFW.GLFW_TRUE);
    }
    // A title bar would set a least width, and a dense screen would scale the pixels.
    GLFW.glfwWindowHint(GLFW.GLFW_DECORATED, GLFW.GLFW_FALSE);
    GLFW.glfwWindowHint(GLFW.GLFW_SCALE_FRAMEBUFFER, GLFW.GLFW_FALSE);
    window = GlContext.highestVersion(api, GlfwContext::create);
    if (window == MemoryUtil.NULL) {
      NoDeviceException failure = failure();
      GLFW.glfwTerminate();
      throw failure;
    }
    GLFW.glfwMakeContextCurrent(window);
  }

  /**
   * Asks to be told of resets, and does without if the driver refuses. GLFW has no way to ask for
   * that alone, and turns on robust buffer access with it.
   */
  private static long create(int version) {
    long window = create(version, GLFW.GLFW_LOSE_CONTEXT_ON_RESET);
    return window != MemoryUtil.NULL ? window : create(version, GLFW.GLFW_NO_ROBUSTNESS);
  }

  private static long create(int version, int robustness) {
    GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_ROBUSTNESS, robustness);
    GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MAJOR, version / 10);
    GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MINOR, version % 10);
    Size size = Target.WINDOW_SIZE;
    return GLFW.glfwCreateWindow(
        size.width(), size.height(), "depthgauge", MemoryUtil.NULL, MemoryUtil.NULL);
  }

  private static NoDeviceException failure() {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      PointerBuffer description = stack.callocPointer(1);
      GLFW.glfwGetError(description);
      return new NoDeviceException("no window: " + MemoryUtil.memUTF8Safe(description.get(0)));
    }
  }

  @Override
  public Api api() {
    return api;
  }

  @Override
  public String id() {
    if (!GLFW.glfwExtensionSupported("GLX_MESA_query_renderer")) {
      return "";
    }
    long query = functionAddress("glXQueryCurrentRendererIntegerMESA");
    int[] vendor = {-1};
    int[] device = {-1};
    JNI.callPI(MESA_VENDOR_ID, vendor, query);
    JNI.callPI(MESA_DEVICE_ID, device, query);
    // A device that is not on the PCI bus reports -1 for both.
    return vendor[0] < 0 || device[0] < 0 ? "" : RenderNode.id(vendor[0], device[0]);
  }

  @Override
  public boolean offersWindow() {
    int[] width = new int[1];
    int[] height = new int[1];
    GLFW.glfwGetFramebufferSize(window, width, height);
    return new Size(width[0], height[0]).equals(Target.WINDOW_SIZE);
  }

  @Override
  public boolean openWindow() {
    return offersWindow();
  }

  @Override
  public String kind() {
    return "glfw";
  }

  @Override
  public boolean software() {
    return false;
  }

  @Override
  public long functionAddress(String name) {
    return GLFW.glfwGetProcAddress(name);
  }

  @Override
  public void close() {
    GLFW.glfwDestroyWindow(window);
    GLFW.glfwTerminate();
  }
}
