package dev.depthgauge.device.gl.resource;

import static dev.depthgauge.device.gl.call.GlFunction.glUniformMatrix4fv;

import dev.depthgauge.device.gl.call.GlFunction;
import dev.depthgauge.device.gl.call.GlObject;
import dev.depthgauge.device.gl.call.GlSink;
import dev.depthgauge.device.gl.call.HostData;
import dev.depthgauge.device.gl.call.Uniform;
import dev.depthgauge.projection.Mat4;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** One variant of the shared shaders, which has only the uniforms that it uses. */
public final class Program {
  private final GlSink gl;
  private final GlObject object;
  private final Map<String, Uniform> uniforms = new HashMap<>();

  Program(GlSink gl, GlObject object, Set<String> uniformNames) {
    this.gl = gl;
    this.object = object;
    uniformNames.forEach(name -> uniforms.put(name, new Uniform(object, name)));
  }

  public GlObject object() {
    return object;
  }

  /**
   * Sets a uniform, if this variant has it. The program must be in use.
   *
   * @param values the arguments of the function that follow the location
   */
  public void set(GlFunction function, String name, Object... values) {
    Uniform uniform = uniforms.get(name);
    if (uniform != null) {
      Object[] arguments = new Object[1 + values.length];
      arguments[0] = uniform;
      System.arraycopy(values, 0, arguments, 1, values.length);
      gl.call(function, arguments);
    }
  }

  public void set(String name, Mat4 matrix) {
    set(glUniformMatrix4fv, name, 1, false, new HostData.Floats(matrix.toFloats()));
  }
}
