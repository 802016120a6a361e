package dev.depthgauge.device.gl.context;

import static org.lwjgl.opengl.GL46C.GL_EXTENSIONS;
import static org.lwjgl.opengl.GL46C.GL_NUM_EXTENSIONS;
import static org.lwjgl.opengl.GL46C.GL_VERSION;

import dev.depthgauge.api.Api;
import dev.depthgauge.device.NoDeviceException;
import dev.depthgauge.device.gl.call.Capabilities;
import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.lwjgl.BufferUtils;
import org.lwjgl.PointerBuffer;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.FunctionProvider;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryUtil;

/**
 * Points LWJGL's OpenGL bindings at a context of either API. The functions that ES shares with
 * OpenGL have the same names, arguments and constants, so one set of calls serves both.
 *
 * <p>LWJGL's own loader goes by the version, and would take ES 3.0 for OpenGL 3.0. So its table is
 * built here, with every core function, and {@link Capabilities} says which may be called.
 */
public final class EntryPoints {
  private static final String VERSIONS = "11 12 13 14 15 20 21 30 31 32 33 40 41 42 43 44 45 46";

  private EntryPoints() {}

  /**
   * Binds LWJGL to a context on this thread.
   *
   * @throws NoDeviceException if its version is too low
   */
  public static Capabilities load(GlContext context) {
    Capabilities capabilities = capabilities(context);
    FunctionProvider provider =
        name ->
            context.functionAddress(
                capabilities.entryPoint(MemoryUtil.memASCII(MemoryUtil.memAddress(name))));
    Configuration.OPENGL_EXPLICIT_INIT.set(true);
    GL.destroy();
    GL.create(provider);
    Set<String> versions =
        Arrays.stream(VERSIONS.split(" ")).map(v -> "OpenGL" + v).collect(Collectors.toSet());
    IntFunction<PointerBuffer> table = BufferUtils::createPointerBuffer;
    try {
      Constructor<GLCapabilities> constructor =
          GLCapabilities.class.getDeclaredConstructor(
              FunctionProvider.class, Set.class, boolean.class, IntFunction.class);
      constructor.setAccessible(true);
      GL.setCapabilities(constructor.newInstance(provider, versions, true, table));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("this LWJGL is not the version that depthgauge was built for", e);
    }
    return capabilities;
  }

  /** Asks through bare pointers, since the answer decides which functions are loaded. */
  private static Capabilities capabilities(GlContext context) {
    long getString = context.functionAddress("glGetString");
    String text = getString == 0 ? null : MemoryUtil.memUTF8Safe(JNI.callP(GL_VERSION, getString));
    int version = Capabilities.versionIn(String.valueOf(text));
    if (version < (context.api() == Api.GLES ? 30 : 33)) {
      throw new NoDeviceException("the driver offers only version " + text);
    }
    int[] count = new int[1];
    JNI.callPV(GL_NUM_EXTENSIONS, count, context.functionAddress("glGetIntegerv"));
    long getName = context.functionAddress("glGetStringi");
    Set<String> extensions = new HashSet<>();
    for (int i = 0; i < count[0]; i++) {
      extensions.add(String.valueOf(MemoryUtil.memUTF8Safe(JNI.callP(GL_EXTENSIONS, i, getName))));
    }
    return new Capabilities(context.api(), version, extensions);
  }

  public static void unload() {
    GL.setCapabilities(null);
  }
}
