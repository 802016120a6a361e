package dev.depthgauge.device.gl.player;

import static org.lwjgl.opengl.GL46C.GL_COMPILE_STATUS;
import static org.lwjgl.opengl.GL46C.GL_FALSE;
import static org.lwjgl.opengl.GL46C.GL_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL46C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL46C.GL_FRAMEBUFFER_COMPLETE;
import static org.lwjgl.opengl.GL46C.GL_LINK_STATUS;
import static org.lwjgl.opengl.GL46C.GL_VERTEX_SHADER;
import static org.lwjgl.opengl.GL46C.glAttachShader;
import static org.lwjgl.opengl.GL46C.glCheckFramebufferStatus;
import static org.lwjgl.opengl.GL46C.glCompileShader;
import static org.lwjgl.opengl.GL46C.glCreateShader;
import static org.lwjgl.opengl.GL46C.glDeleteShader;
import static org.lwjgl.opengl.GL46C.glGetProgramInfoLog;
import static org.lwjgl.opengl.GL46C.glGetProgrami;
import static org.lwjgl.opengl.GL46C.glGetShaderInfoLog;
import static org.lwjgl.opengl.GL46C.glGetShaderi;
import static org.lwjgl.opengl.GL46C.glLinkProgram;
import static org.lwjgl.opengl.GL46C.glShaderSource;

import dev.depthgauge.device.DriverException;
import dev.depthgauge.device.MissingFeatureException;
import dev.depthgauge.device.gl.call.Capabilities;
import dev.depthgauge.device.gl.call.GlFunction;
import dev.depthgauge.device.gl.call.GlObject;
import dev.depthgauge.device.gl.call.GlSink;
import dev.depthgauge.device.gl.call.ProgramSource;
import dev.depthgauge.device.gl.call.ReadBuffer;
import dev.depthgauge.device.gl.context.GlContext;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.text.Names;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Makes each call on the current context at once. Use it only on the context's thread. */
public final class LwjglPlayer implements GlSink, AutoCloseable {
  private final GlErrors errors;
  private final Liveness liveness;
  private final DefaultFramebuffer window;
  private final Handles handles = new Handles();
  private final Staging staging = new Staging();

  /** By framebuffer. */
  private final Map<GlObject, Granted> granted = new HashMap<>();

  public LwjglPlayer(GlContext context, Capabilities capabilities) {
    ResetStatus resets = new ResetStatus(context, capabilities);
    errors = new GlErrors(resets, new DebugLog(context, capabilities));
    liveness = new Liveness(resets, errors);
    window = new DefaultFramebuffer(context, capabilities, errors);
  }

  @Override
  public void call(GlFunction function, Object... values) {
    try (Arguments arguments = new Arguments(values, handles, staging)) {
      LwjglFunctions.call(function, arguments);
      if (!arguments.allTaken()) {
        throw new IllegalArgumentException(
            function + " was given too many arguments: " + Arrays.toString(values));
      }
    }
  }

  @Override
  public void create(GlObject object) {
    handles.create(object);
  }

  @Override
  public void build(GlObject program, ProgramSource source) {
    handles.create(program);
    int handle = handles.of(program);
    try {
      attach(handle, GL_VERTEX_SHADER, source.vertex());
      attach(handle, GL_FRAGMENT_SHADER, source.fragment());
      glLinkProgram(handle);
      if (glGetProgrami(handle, GL_LINK_STATUS) == GL_FALSE) {
        String name = source.fragment().file().replace(".frag.glsl", "");
        throw new DriverException(
            "the driver cannot link " + name + ": " + glGetProgramInfoLog(handle));
      }
    } catch (DriverException e) {
      handles.delete(program);
      throw e;
    }
  }

  private static void attach(int program, int type, ProgramSource.Stage stage) {
    int shader = glCreateShader(type);
    try {
      glShaderSource(shader, stage.text());
      glCompileShader(shader);
      if (glGetShaderi(shader, GL_COMPILE_STATUS) == GL_FALSE) {
        throw new DriverException(
            "the driver cannot compile " + stage.file() + ": " + glGetShaderInfoLog(shader));
      }
      glAttachShader(program, shader);
    } finally {
      glDeleteShader(shader);
    }
  }

  @Override
  public void delete(GlObject object) {
    granted.remove(object);
    handles.delete(object);
  }

  @Override
  public void discard(ReadBuffer buffer) {
    staging.giveBack(staging.take(buffer));
  }

  @Override
  public void openWindow() {
    window.require();
  }

  @Override
  public void checkFramebuffer(GlObject framebuffer, Target target, boolean required) {
    // The window was checked when it was opened.
    if (target.kind() != Target.Kind.WINDOW) {
      requireComplete(target, required);
    }
    granted.put(framebuffer, Granted.query(target));
  }

  private void requireComplete(Target target, boolean required) {
    int status = glCheckFramebufferStatus(GL_FRAMEBUFFER);
    Optional<GlErrors.Reported> error = errors.take();
    if (status == GL_FRAMEBUFFER_COMPLETE && error.isEmpty()) {
      return;
    }
    String what =
        "a "
            + target.size()
            + " "
            + Names.of(target.format())
            + " "
            + (target.kind() == Target.Kind.TEXTURE ? "" : Names.of(target.kind()) + " ")
            + "target"
            + (target.samples() > 1 ? " with " + target.samples() + " samples" : "");
    if (required) {
      throw new DriverException(
          String.format(
              Locale.ROOT,
              "the driver refused %s (framebuffer status 0x%x, %s)%s",
              what,
              status,
              error.map(GlErrors.Reported::name).orElse("no error"),
              error.map(GlErrors.Reported::explanation).orElse("")));
    }
    throw new MissingFeatureException(what);
  }

  @Override
  public void checkErrors(String activity) {
    errors.check(activity);
  }

  /** What the driver said of a framebuffer when it was checked. */
  public Granted granted(GlObject framebuffer) {
    return Objects.requireNonNull(granted.get(framebuffer), framebuffer.role());
  }

  public GlErrors errors() {
    return errors;
  }

  public Liveness liveness() {
    return liveness;
  }

  /** Where the pixels that were read are. */
  public Staging staging() {
    return staging;
  }

  /** Drops what an unfinished scene left, so that its errors are not blamed on the next. */
  public void abandonScene() {
    errors.clear();
    staging.discardAll();
  }

  @Override
  public void close() {
    staging.close();
  }
}
