package dev.depthgauge.device.gl.context;

import dev.depthgauge.api.Api;
import dev.depthgauge.device.DeviceLostException;
import dev.depthgauge.device.NoDeviceException;
import dev.depthgauge.device.choice.RenderNode;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.buffer.Target;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.egl.EGL10;
import org.lwjgl.egl.EGL11;
import org.lwjgl.egl.EGL12;
import org.lwjgl.egl.EGL14;
import org.lwjgl.egl.EGL15;
import org.lwjgl.egl.EXTCreateContextRobustness;
import org.lwjgl.system.MemoryStack;

/** A headless context. It has no surface until a scene asks for the window, and then a pbuffer. */
public final class EglContext implements GlContext {
  private static final int MOST_CONFIGS = 1024;
  private static final int RESET_STRATEGY = EGL15.EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY;
  private static final int RESET_STRATEGY_EXT =
      EXTCreateContextRobustness.EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY_EXT;

  private final Api api;
  private final @Nullable EglDevice device;
  private final long display;
  private long config;
  private long context;
  private long pbuffer;

  public EglContext(EglPlatform platform, Api api) {
    this.api = api;
    device = platform.device();
    display = platform.display();
    try {
      EglLibrary.require(
          EGL12.eglBindAPI(api == Api.GLES ? EGL12.EGL_OPENGL_ES_API : EGL14.EGL_OPENGL_API),
          "eglBindAPI for " + api.title());
      config = chooseConfig();
      context = GlContext.highestVersion(api, this::create);
      if (context == 0) {
        throw new NoDeviceException("the driver offers no " + GlContext.leastVersion(api));
      }
      // A context needs a surface where EGL_KHR_surfaceless_context is absent.
      EglLibrary.require(makeCurrent(EGL10.EGL_NO_SURFACE) || usePbuffer(), "eglMakeCurrent");
    } catch (NoDeviceException e) {
      EGL10.eglTerminate(display);
      throw e;
    }
  }

  /** A configuration whose pbuffer could serve as a scene's window, or else the first. */
  private long chooseConfig() {
    int renderable = api == Api.GLES ? EGL15.EGL_OPENGL_ES3_BIT : EGL14.EGL_OPENGL_BIT;
    int[] wanted = {
      EGL10.EGL_SURFACE_TYPE,
      EGL10.EGL_PBUFFER_BIT,
      EGL12.EGL_RENDERABLE_TYPE,
      renderable,
      EGL10.EGL_NONE
    };
    try (MemoryStack stack = MemoryStack.stackPush()) {
      PointerBuffer configs = stack.mallocPointer(MOST_CONFIGS);
      int[] count = new int[1];
      EglLibrary.require(EGL10.eglChooseConfig(display, wanted, configs, count), "eglChooseConfig");
      if (count[0] == 0) {
        throw new NoDeviceException(
            "the driver has no configuration for " + GlContext.leastVersion(api));
      }
      return IntStream.range(0, count[0])
          .mapToLong(configs::get)
          .filter(this::fitsWindow)
          .findFirst()
          .orElse(configs.get(0));
    }
  }

  private boolean fitsWindow(long candidate) {
    return has(candidate, EGL10.EGL_RED_SIZE, 8)
        && has(candidate, EGL10.EGL_ALPHA_SIZE, 8)
        && has(candidate, EGL10.EGL_DEPTH_SIZE, 24)
        && has(candidate, EGL10.EGL_STENCIL_SIZE, 8)
        && has(candidate, EGL10.EGL_SAMPLE_BUFFERS, 0);
  }

  private boolean has(long candidate, int attribute, int wanted) {
    int[] value = new int[1];
    return EGL10.eglGetConfigAttrib(display, candidate, attribute, value) && value[0] == wanted;
  }

  /**
   * Creates a context of a version, times 10, which tells of resets if the driver offers that.
   * Robust buffer access is not asked for, as it changes how a driver fetches vertices.
   */
  private long create(int version) {
    // The extension's attribute is for ES alone, and some drivers take the core one only for GL.
    int[] attributes =
        api == Api.GLES
            ? new int[] {RESET_STRATEGY_EXT, RESET_STRATEGY, EGL10.EGL_NONE}
            : new int[] {RESET_STRATEGY, EGL10.EGL_NONE};
    return IntStream.of(attributes)
        .mapToLong(attribute -> create(version, attribute))
        .filter(handle -> handle != 0)
        .findFirst()
        .orElse(0);
  }

  /** {@code EGL_NONE} as the attribute ends the list early. EGL's default profile is core. */
  private long create(int version, int resetAttribute) {
    int[] wanted = {
      EGL15.EGL_CONTEXT_MAJOR_VERSION,
      version / 10,
      EGL15.EGL_CONTEXT_MINOR_VERSION,
      version % 10,
      resetAttribute,
      EGL15.EGL_LOSE_CONTEXT_ON_RESET,
      EGL10.EGL_NONE
    };
    return EGL10.eglCreateContext(display, config, EGL10.EGL_NO_CONTEXT, wanted);
  }

  private boolean makeCurrent(long surface) {
    return EGL10.eglMakeCurrent(display, surface, surface, context);
  }

  @Override
  public Api api() {
    return api;
  }

  @Override
  public String kind() {
    return "egl";
  }

  @Override
  public boolean software() {
    return device != null && device.software();
  }

  @Override
  public String id() {
    return Optional.ofNullable(device)
        .or(() -> EglDevice.behind(display))
        .flatMap(EglDevice::node)
        .map(RenderNode::id)
        .orElse("");
  }

  @Override
  public boolean offersWindow() {
    return fitsWindow(config);
  }

  @Override
  public boolean openWindow() {
    boolean opened = usePbuffer();
    if (!opened && EGL10.eglGetError() == EGL11.EGL_CONTEXT_LOST) {
      throw new DeviceLostException("EGL reported EGL_CONTEXT_LOST");
    }
    return opened;
  }

  private boolean usePbuffer() {
    if (pbuffer == 0) {
      Size size = Target.WINDOW_SIZE;
      int[] sides = {
        EGL10.EGL_WIDTH, size.width(), EGL10.EGL_HEIGHT, size.height(), EGL10.EGL_NONE
      };
      pbuffer = EGL10.eglCreatePbufferSurface(display, config, sides);
    }
    return pbuffer != 0 && makeCurrent(pbuffer);
  }

  @Override
  public long functionAddress(String name) {
    return EGL10.eglGetProcAddress(name);
  }

  @Override
  public void close() {
    EGL10.eglMakeCurrent(display, EGL10.EGL_NO_SURFACE, EGL10.EGL_NO_SURFACE, EGL10.EGL_NO_CONTEXT);
    EGL10.eglDestroyContext(display, context);
    EGL10.eglTerminate(display);
  }
}
