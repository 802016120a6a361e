package dev.depthgauge.device.gl;

import java.nio.ByteBuffer;

/** An OpenGL core context, current on the thread that made it. */
interface GlContext extends AutoCloseable {
  /** {@code egl} or {@code glfw}. */
  String kind();

  /** Whether the window system says that no GPU stands behind the context. */
  boolean software();

  long functionAddress(ByteBuffer name);

  @Override
  void close();
}
