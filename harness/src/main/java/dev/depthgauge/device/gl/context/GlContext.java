package dev.depthgauge.device.gl.context;

import dev.depthgauge.api.Api;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.scene.buffer.Target;
import java.util.function.IntToLongFunction;

/** An OpenGL core or OpenGL ES context, current on the thread that made it. */
public interface GlContext extends AutoCloseable {
  /**
   * Tries versions, times 10, from the highest down, since some drivers give just the one that is
   * asked for, and the version decides how precise shaders must be.
   *
   * @param create gives a handle, or 0 if the driver refuses
   * @return the first handle, or 0
   */
  static long highestVersion(Api api, IntToLongFunction create) {
    int[] versions =
        api == Api.GLES ? new int[] {32, 31, 30} : new int[] {46, 45, 44, 43, 42, 41, 40, 33};
    for (int version : versions) {
      long handle = create.applyAsLong(version);
      if (handle != 0) {
        return handle;
      }
    }
    return 0;
  }

  static String leastVersion(Api api) {
    return api == Api.GLES ? "OpenGL ES 3.0" : "OpenGL 3.3 core";
  }

  Api api();

  /** {@code egl} or {@code glfw}. */
  String kind();

  /** Whether the window system says that no GPU stands behind the context. */
  boolean software();

  /** As {@link DeviceInfo#id}; empty if the window system does not tell. */
  String id();

  /** Whether there may be a default framebuffer that fits {@link Target#window}. */
  boolean offersWindow();

  /** Makes a default framebuffer of the window's size current, if there can be one. */
  boolean openWindow();

  long functionAddress(String name);

  @Override
  void close();
}
