package dev.depthgauge.device.gl.program;

import dev.depthgauge.api.Api;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.DeviceRequest;
import dev.depthgauge.device.gl.call.ContextDescription;
import dev.depthgauge.device.gl.command.SceneCalls;
import dev.depthgauge.device.program.ApiProgram;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.buffer.Target;
import java.nio.file.Path;
import java.util.List;

/**
 * The calls of the GL back end as C, for OpenGL and OpenGL ES. {@link SceneCalls} decides them, as
 * it does for the back end; this adds a context, on EGL alone.
 */
public final class GlProgram implements ApiProgram {
  private static final String LISTED_DISPLAY =
      """
        EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
        if (index >= 0 || !eglInitialize(display, NULL, NULL)) {
          PFNEGLQUERYDEVICESEXTPROC list = (PFNEGLQUERYDEVICESEXTPROC)eglGetProcAddress("eglQueryDevicesEXT");
          EGLDeviceEXT devices[64];
          if (index < 0) index = 0;
          if (!list || !list(64, devices, &count) || index >= count) give_up("no such EGL device");
          display = eglGetPlatformDisplay(EGL_PLATFORM_DEVICE_EXT, devices[index], NULL);
        }
      """;

  /** An EGL from a folder is ANGLE, or else a build of Mesa. */
  private static final String FOLDER_DISPLAY =
      """
        (void)index;
        EGLAttrib vulkan[] = {0x3203 /* PLATFORM_ANGLE_TYPE */, 0x3450 /* VULKAN */, EGL_NONE};
        EGLDisplay display = eglGetPlatformDisplay(0x3202 /* PLATFORM_ANGLE */, NULL, getenv("ANGLE_DEFAULT_PLATFORM") ? NULL : vulkan);
        if (!display) display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
      """;

  private static final String OPEN =
      """
      static void open_device(int index) {
        EGLint count = 0, wanted[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, $BIT, $BUFFERSEGL_NONE};
        EGLConfig config; EGLContext context = NULL;
      $DISPLAY  if (!eglInitialize(display, NULL, NULL) || !eglBindAPI($API)
            || !eglChooseConfig(display, wanted, &config, 1, &count) || !count) give_up("no EGL display for $TITLE");
        for (int v = $HIGHEST; !context && v >= $LOWEST; v--)
          context = eglCreateContext(display, config, NULL, (EGLint[]){EGL_CONTEXT_MAJOR_VERSION, v / 10, EGL_CONTEXT_MINOR_VERSION, v % 10, EGL_NONE});
        EGLSurface surface = $SURFACE;
        if (!context || !eglMakeCurrent(display, surface, surface, context)) give_up("no $TITLE context");
        printf("renderer: %s\\n", (const char *)glGetString(GL_RENDERER));
      $SET_UP}
      """;

  private final DeviceInfo device;
  private final DeviceRequest request;

  public GlProgram(DeviceInfo device, DeviceRequest request) {
    this.device = device;
    this.request = request;
  }

  @Override
  public String includes() {
    return """
        #define GL_GLEXT_PROTOTYPES
        #include <EGL/egl.h>
        #include <EGL/eglext.h>
        #include <GL/glcorearb.h>
        """;
  }

  @Override
  public String body(List<Scene> scenes) {
    Declarations declarations = new Declarations();
    CPrinter printer = new CPrinter(ContextDescription.of(device).capabilities(), declarations);
    SceneFunctions functions = new SceneFunctions(device, declarations, printer);
    for (int i = 0; i < scenes.size(); i++) {
      functions.add("render_" + i, scenes.get(i));
    }
    String code = open(printer.usesWindow()).replace("$SET_UP", printer.setUp()) + functions.text();
    return Helpers.calledBy(code) + "\n" + declarations.text() + "\n" + code;
  }

  /** The function that makes a context, with a pbuffer only if a scene draws to the window. */
  private String open(boolean window) {
    boolean es = device.api() == Api.GLES;
    Size size = Target.WINDOW_SIZE;
    return OPEN.replace("$DISPLAY", request.eglLibrary() != null ? FOLDER_DISPLAY : LISTED_DISPLAY)
        .replace("$BIT", es ? "EGL_OPENGL_ES3_BIT" : "EGL_OPENGL_BIT")
        .replace(
            "$BUFFERS",
            window ? "EGL_ALPHA_SIZE, 8, EGL_DEPTH_SIZE, 24, EGL_STENCIL_SIZE, 8, " : "")
        .replace("$API", es ? "EGL_OPENGL_ES_API" : "EGL_OPENGL_API")
        .replace("$TITLE", device.api().title())
        .replace("$HIGHEST", es ? "32" : "46")
        .replace("$LOWEST", es ? "30" : "33")
        .replace(
            "$SURFACE",
            window
                ? "eglCreatePbufferSurface(display, config, (EGLint[]){EGL_WIDTH, "
                    + size.width()
                    + ", EGL_HEIGHT, "
                    + size.height()
                    + ", EGL_NONE})"
                : "EGL_NO_SURFACE");
  }

  @Override
  public List<String> libraries() {
    String library = request.eglLibrary();
    if (library == null) {
      return List.of("-lEGL", "-lOpenGL", "-lm");
    }
    String folder = Path.of(library).toAbsolutePath().toString();
    return List.of(
        "-L" + folder, "-Xlinker", "-rpath", "-Xlinker", folder, "-lEGL", "-lGLESv2", "-lm");
  }
}
