package dev.depthgauge.device.gl.context;

import dev.depthgauge.device.NoDeviceException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lwjgl.egl.EGL;
import org.lwjgl.egl.EGL10;
import org.lwjgl.system.Configuration;

/** The process's EGL: the system's, or that of a folder. */
public final class EglLibrary {
  private static final List<String> FILES =
      List.of("libEGL.so.1", "libEGL.so", "libEGL.dylib", "libEGL.dll");
  private static final String SYSTEM = "";

  private static @Nullable String loaded;

  private EglLibrary() {}

  /**
   * Loads the EGL of a folder, or the system's for null, unless that one is loaded already.
   *
   * @return the client extensions
   * @throws NoDeviceException if it is not there or does not load
   */
  public static synchronized Set<String> load(@Nullable String folder) {
    String file = folder == null ? SYSTEM : find(Path.of(folder).toAbsolutePath()).toString();
    try {
      if (!file.equals(loaded)) {
        loaded = null;
        Configuration.EGL_EXPLICIT_INIT.set(true);
        EGL.destroy();
        if (folder == null) {
          EGL.create();
        } else {
          EGL.create(file);
        }
        loaded = file;
      }
    } catch (LinkageError | RuntimeException e) {
      throw new NoDeviceException(
          (folder == null ? "the EGL library" : file)
              + " cannot be loaded: "
              + Objects.requireNonNullElse(e.getCause(), e).getMessage());
    }
    String names = EGL10.eglQueryString(EGL10.EGL_NO_DISPLAY, EGL10.EGL_EXTENSIONS);
    return Set.copyOf(List.of(Objects.requireNonNullElse(names, "").split(" ")));
  }

  private static Path find(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new NoDeviceException(folder + " is not a folder");
    }
    return FILES.stream()
        .map(folder::resolve)
        .filter(Files::isRegularFile)
        .findFirst()
        .orElseThrow(
            () -> new NoDeviceException(folder + " holds none of " + String.join(", ", FILES)));
  }

  static void require(boolean succeeded, String what) {
    if (!succeeded) {
      throw new NoDeviceException(
          what + " failed (EGL error 0x" + Integer.toHexString(EGL10.eglGetError()) + ")");
    }
  }
}
