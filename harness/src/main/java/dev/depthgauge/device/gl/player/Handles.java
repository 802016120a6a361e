package dev.depthgauge.device.gl.player;

import static org.lwjgl.opengl.GL46C.glCreateProgram;
import static org.lwjgl.opengl.GL46C.glDeleteBuffers;
import static org.lwjgl.opengl.GL46C.glDeleteFramebuffers;
import static org.lwjgl.opengl.GL46C.glDeleteProgram;
import static org.lwjgl.opengl.GL46C.glDeleteRenderbuffers;
import static org.lwjgl.opengl.GL46C.glDeleteSamplers;
import static org.lwjgl.opengl.GL46C.glDeleteTextures;
import static org.lwjgl.opengl.GL46C.glDeleteVertexArrays;
import static org.lwjgl.opengl.GL46C.glGenBuffers;
import static org.lwjgl.opengl.GL46C.glGenFramebuffers;
import static org.lwjgl.opengl.GL46C.glGenRenderbuffers;
import static org.lwjgl.opengl.GL46C.glGenSamplers;
import static org.lwjgl.opengl.GL46C.glGenTextures;
import static org.lwjgl.opengl.GL46C.glGenVertexArrays;
import static org.lwjgl.opengl.GL46C.glGetUniformLocation;

import dev.depthgauge.device.gl.call.GlObject;
import dev.depthgauge.device.gl.call.Uniform;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Creates and deletes the driver's objects, and knows the number that the driver gave to each. */
final class Handles {
  private final Map<GlObject, Integer> handles = new HashMap<>(Map.of(GlObject.WINDOW, 0));
  private final Map<Uniform, Integer> locations = new HashMap<>();

  int of(GlObject object) {
    return Objects.requireNonNull(handles.get(object), object.role());
  }

  /** It is -1 if the compiler found no use for the uniform, and GL then ignores its value. */
  int of(Uniform uniform) {
    return locations.computeIfAbsent(
        uniform, key -> glGetUniformLocation(of(key.program()), key.name()));
  }

  void create(GlObject object) {
    handles.put(
        object,
        switch (object.kind()) {
          case TEXTURE -> glGenTextures();
          case RENDERBUFFER -> glGenRenderbuffers();
          case FRAMEBUFFER -> glGenFramebuffers();
          case BUFFER -> glGenBuffers();
          case VERTEX_ARRAY -> glGenVertexArrays();
          case SAMPLER -> glGenSamplers();
          case PROGRAM -> glCreateProgram();
        });
  }

  void delete(GlObject object) {
    int handle = of(object);
    handles.remove(object);
    switch (object.kind()) {
      case TEXTURE -> glDeleteTextures(handle);
      case RENDERBUFFER -> glDeleteRenderbuffers(handle);
      case FRAMEBUFFER -> glDeleteFramebuffers(handle);
      case BUFFER -> glDeleteBuffers(handle);
      case VERTEX_ARRAY -> glDeleteVertexArrays(handle);
      case SAMPLER -> glDeleteSamplers(handle);
      case PROGRAM -> glDeleteProgram(handle);
    }
  }
}
