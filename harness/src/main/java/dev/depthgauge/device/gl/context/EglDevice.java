package dev.depthgauge.device.gl.context;

import dev.depthgauge.device.choice.RenderNode;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lwjgl.PointerBuffer;
import org.lwjgl.egl.EGL;
import org.lwjgl.egl.EGL10;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/**
 * A device that EGL lists. It is asked through pointers, since any of the queries may be absent.
 */
public record EglDevice(long handle) {
  private static final int MOST = 64;
  private static final int DEVICE_OF_DISPLAY = 0x322C;
  private static final int DRM_FILE = 0x3233;
  private static final int DRM_RENDER_NODE = 0x3377;

  public static List<EglDevice> all() {
    long query = EGL.getCapabilities().eglQueryDevicesEXT;
    try (MemoryStack stack = MemoryStack.stackPush()) {
      PointerBuffer found = stack.mallocPointer(MOST);
      IntBuffer count = stack.callocInt(1);
      if (query == 0
          || JNI.callPPI(MOST, found.address(), MemoryUtil.memAddress(count), query) == 0) {
        return List.of();
      }
      return IntStream.range(0, count.get(0)).mapToObj(i -> new EglDevice(found.get(i))).toList();
    }
  }

  /** The device behind an initialised display, if EGL can tell. */
  static Optional<EglDevice> behind(long display) {
    long query = EGL.getCapabilities().eglQueryDisplayAttribEXT;
    try (MemoryStack stack = MemoryStack.stackPush()) {
      PointerBuffer device = stack.callocPointer(1);
      boolean known =
          query != 0 && JNI.callPPI(display, DEVICE_OF_DISPLAY, device.address(), query) != 0;
      return known && device.get(0) != 0
          ? Optional.of(new EglDevice(device.get(0)))
          : Optional.empty();
    }
  }

  public boolean software() {
    return has("EGL_MESA_device_software");
  }

  /** Its DRM device file, through which the kernel tells its vendor and chip. */
  public Optional<RenderNode> node() {
    return (has("EGL_EXT_device_drm_render_node")
            ? text(DRM_RENDER_NODE)
            : Optional.<String>empty())
        .or(() -> has("EGL_EXT_device_drm") ? text(DRM_FILE) : Optional.empty())
        .map(file -> RenderNode.of(Path.of("/"), file));
  }

  private boolean has(String extension) {
    return text(EGL10.EGL_EXTENSIONS)
        .filter(all -> List.of(all.split(" ")).contains(extension))
        .isPresent();
  }

  private Optional<String> text(int name) {
    long query = EGL.getCapabilities().eglQueryDeviceStringEXT;
    return Optional.ofNullable(
        query == 0 ? null : MemoryUtil.memUTF8Safe(JNI.callPP(handle, name, query)));
  }
}
