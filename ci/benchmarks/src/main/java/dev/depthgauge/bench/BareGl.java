package dev.depthgauge.bench;

import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_COLOR;
import static org.lwjgl.opengl.GL33C.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_ATTACHMENT;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_COMPONENT;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_COMPONENT24;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_TEST;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_NO_ERROR;
import static org.lwjgl.opengl.GL33C.GL_R32UI;
import static org.lwjgl.opengl.GL33C.GL_RED_INTEGER;
import static org.lwjgl.opengl.GL33C.GL_RENDERBUFFER;
import static org.lwjgl.opengl.GL33C.GL_STATIC_DRAW;
import static org.lwjgl.opengl.GL33C.GL_TRIANGLES;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL33C.GL_VERTEX_SHADER;
import static org.lwjgl.opengl.GL33C.glAttachShader;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBindFramebuffer;
import static org.lwjgl.opengl.GL33C.glBindRenderbuffer;
import static org.lwjgl.opengl.GL33C.glBindVertexArray;
import static org.lwjgl.opengl.GL33C.glBufferData;
import static org.lwjgl.opengl.GL33C.glClear;
import static org.lwjgl.opengl.GL33C.glClearBufferuiv;
import static org.lwjgl.opengl.GL33C.glCompileShader;
import static org.lwjgl.opengl.GL33C.glCreateProgram;
import static org.lwjgl.opengl.GL33C.glCreateShader;
import static org.lwjgl.opengl.GL33C.glDrawArrays;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glEnableVertexAttribArray;
import static org.lwjgl.opengl.GL33C.glFinish;
import static org.lwjgl.opengl.GL33C.glFramebufferRenderbuffer;
import static org.lwjgl.opengl.GL33C.glGenBuffers;
import static org.lwjgl.opengl.GL33C.glGenFramebuffers;
import static org.lwjgl.opengl.GL33C.glGenRenderbuffers;
import static org.lwjgl.opengl.GL33C.glGenVertexArrays;
import static org.lwjgl.opengl.GL33C.glGetError;
import static org.lwjgl.opengl.GL33C.glGetUniformLocation;
import static org.lwjgl.opengl.GL33C.glLinkProgram;
import static org.lwjgl.opengl.GL33C.glReadPixels;
import static org.lwjgl.opengl.GL33C.glRenderbufferStorage;
import static org.lwjgl.opengl.GL33C.glShaderSource;
import static org.lwjgl.opengl.GL33C.glUniform1ui;
import static org.lwjgl.opengl.GL33C.glUniformMatrix4fv;
import static org.lwjgl.opengl.GL33C.glUseProgram;
import static org.lwjgl.opengl.GL33C.glVertexAttribPointer;
import static org.lwjgl.opengl.GL33C.glViewport;

import dev.depthgauge.projection.Camera;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.step.Draw;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;

/** The least that draws a scene and reads it back: everything is made and uploaded beforehand. */
final class BareGl {
  private static final String VERTEX =
      """
      #version 330 core
      layout(location = 0) in vec3 position;
      uniform mat4 matrix;
      void main() { gl_Position = matrix * vec4(position, 1.0); }
      """;
  private static final String FRAGMENT =
      """
      #version 330 core
      uniform uint surface;
      out uint id;
      void main() { id = surface; }
      """;

  private final Size size;
  private final int matrixAt;
  private final int surfaceAt;
  private final IntBuffer depth;
  private final IntBuffer ids;
  private final List<List<Call>> frames = new ArrayList<>();

  private record Call(int array, int vertices, int id, float[] matrix) {}

  /** The scenes must all be {@code d24} under LESS, and of one size. */
  BareGl(List<Scene> scenes) {
    size = scenes.get(0).size();
    depth = ByteBuffer.allocateDirect(4 * size.pixels()).asIntBuffer();
    ids = ByteBuffer.allocateDirect(4 * size.pixels()).asIntBuffer();
    glBindFramebuffer(GL_FRAMEBUFFER, glGenFramebuffers());
    attach(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24);
    attach(GL_COLOR_ATTACHMENT0, GL_R32UI);
    int program = glCreateProgram();
    compile(program, GL_VERTEX_SHADER, VERTEX);
    compile(program, GL_FRAGMENT_SHADER, FRAGMENT);
    glLinkProgram(program);
    glUseProgram(program);
    matrixAt = glGetUniformLocation(program, "matrix");
    surfaceAt = glGetUniformLocation(program, "surface");
    glViewport(0, 0, size.width(), size.height());
    glEnable(GL_DEPTH_TEST);
    scenes.forEach(
        scene ->
            frames.add(scene.draws().stream().map(draw -> upload(scene.camera(), draw)).toList()));
    if (drawAndRead() == 0 || glGetError() != GL_NO_ERROR) {
      throw new IllegalStateException("the bare calls drew nothing");
    }
  }

  private void attach(int point, int format) {
    int buffer = glGenRenderbuffers();
    glBindRenderbuffer(GL_RENDERBUFFER, buffer);
    glRenderbufferStorage(GL_RENDERBUFFER, format, size.width(), size.height());
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, point, GL_RENDERBUFFER, buffer);
  }

  private static void compile(int program, int stage, String source) {
    int shader = glCreateShader(stage);
    glShaderSource(shader, source);
    glCompileShader(shader);
    glAttachShader(program, shader);
  }

  private static Call upload(Camera camera, Draw draw) {
    float[] vertices = new float[9 * draw.mesh().triangles()];
    for (int i = 0; i < vertices.length; i++) {
      vertices[i] = (float) draw.mesh().coordinate(i / 3, i % 3);
    }
    int array = glGenVertexArrays();
    glBindVertexArray(array);
    glBindBuffer(GL_ARRAY_BUFFER, glGenBuffers());
    glBufferData(GL_ARRAY_BUFFER, vertices, GL_STATIC_DRAW);
    glVertexAttribPointer(0, 3, GL_FLOAT, false, 0, 0L);
    glEnableVertexAttribArray(0);
    return new Call(
        array, vertices.length / 3, draw.id(), camera.toEye().then(camera.toClip()).toFloats());
  }

  /** Returns the id at the centre of the last frame. */
  int drawAndRead() {
    for (List<Call> frame : frames) {
      draw(frame);
      glReadPixels(0, 0, size.width(), size.height(), GL_RED_INTEGER, GL_UNSIGNED_INT, ids);
      glReadPixels(0, 0, size.width(), size.height(), GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, depth);
    }
    return ids.get(size.height() / 2 * size.width() + size.width() / 2);
  }

  void drawOnly() {
    frames.forEach(this::draw);
    glFinish();
  }

  private void draw(List<Call> frame) {
    glClearBufferuiv(GL_COLOR, 0, new int[4]);
    glClear(GL_DEPTH_BUFFER_BIT);
    for (Call call : frame) {
      glUniformMatrix4fv(matrixAt, false, call.matrix());
      glUniform1ui(surfaceAt, call.id());
      glBindVertexArray(call.array());
      glDrawArrays(GL_TRIANGLES, 0, call.vertices());
    }
  }
}
