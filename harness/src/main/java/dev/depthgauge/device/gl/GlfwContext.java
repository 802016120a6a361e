package dev.depthgauge.device.gl;

import dev.depthgauge.device.NoDeviceException;
import java.nio.ByteBuffer;
import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** The context of a hidden window. On macOS it must be made on the process's first thread. */
final class GlfwContext implements GlContext {
  private final long window;

  GlfwContext() {
    if (!GLFW.glfwInit()) {
      throw failure();
    }
    GLFW.glfwWindowHint(GLFW.GLFW_VISIBLE, GLFW.GLFW_FALSE);
    GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MAJOR, 3);
    GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MINOR, 3);
    GLFW.glfwWindowHint(GLFW.GLFW_OPENGL_PROFILE, GLFW.GLFW_OPENGL_CORE_PROFILE);
    GLFW.glfwWindowHint(GLFW.GLFW_OPENGL_FORWARD_COMPAT, GLFW.GLFW_TRUE);
    window = GLFW.glfwCreateWindow(64, 64, "depthgauge", MemoryUtil.NULL, MemoryUtil.NULL);
    if (window == MemoryUtil.NULL) {
      NoDeviceException failure = failure();
      GLFW.glfwTerminate();
      throw failure;
    }
    GLFW.glfwMakeContextCurrent(window);
  }

  private static NoDeviceException failure() {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      PointerBuffer description = stack.callocPointer(1);
      GLFW.glfwGetError(description);
      return new NoDeviceException("no window: " + MemoryUtil.memUTF8Safe(description.get(0)));
    }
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
  public long functionAddress(ByteBuffer name) {
    return GLFW.glfwGetProcAddress(name);
  }

  @Override
  public void close() {
    GLFW.glfwDestroyWindow(window);
    GLFW.glfwTerminate();
  }
}
