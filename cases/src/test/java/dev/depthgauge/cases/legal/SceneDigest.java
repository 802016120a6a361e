package dev.depthgauge.cases.legal;

import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Mat4;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.ClipPlane;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.draw.Stencil;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Copy;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.EndPass;
import dev.depthgauge.scene.step.Invalidate;
import dev.depthgauge.scene.step.Resolve;
import dev.depthgauge.scene.step.Sample;
import dev.depthgauge.scene.step.Step;
import dev.depthgauge.scene.step.Upload;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Set;
import java.util.zip.CRC32C;

/**
 * A running checksum of all that a driver is given in some scenes. Numbers go in as float32, which
 * leaves out the last bits of a JDK's sines.
 *
 * <p>Released checksums must stay valid, so new state goes in only where it is not the default.
 */
public final class SceneDigest implements Step.Visitor {
  private final CRC32C crc = new CRC32C();
  private Camera camera;

  public void add(Scene scene) {
    camera = scene.camera();
    for (Target target : scene.targets()) {
      put("target", target.size().width(), target.size().height(), target.format());
      put(target.samples(), target.kind(), target.layers(), target.levels(), target.colour());
    }
    put(camera.lens().projection(), camera.lens().near(), camera.lens().far());
    put(camera.toEye(), camera.toClip(), scene.upperLeft());
    scene.steps().forEach(step -> step.accept(this));
    put("read", scene.read().slice(), scene.readback(), scene.sample());
  }

  public String text() {
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }

  @Override
  public void clear(Clear clear) {
    put("clear", clear.slice(), clear.rect(), clear.aspects(), clear.depth(), clear.stencil());
    put(clear.masks().depth(), clear.masks().stencil(), clear.route());
  }

  @Override
  public void draw(Draw draw) {
    put("draw", draw.slice(), draw.id(), draw.idStep(), draw.func(), draw.shader(), draw.flags());
    put(draw.range().near(), draw.range().far());
    put(draw.offset().factor(), draw.offset().units(), draw.offset().clamp());
    put(draw.rasterState().viewport(), draw.rasterState().scissor());
    put(draw.rasterState().clipPlane(), draw.rasterState().matrix());
    put(draw.fragmentState().stencil(), draw.fragmentState().blend());
    put(draw.fragmentState().discardCell(), draw.fragmentState().depthShift());
    putVertices(draw.mesh());
  }

  @Override
  public void upload(Upload upload) {
    put("upload", upload.slice(), upload.rect(), upload.depth());
    put(upload.perColumn(), upload.perRow(), upload.stencil());
  }

  @Override
  public void copy(Copy copy) {
    put("copy", copy.source(), copy.from(), copy.slice(), copy.to());
    put(copy.method(), copy.aspects(), copy.scissor());
  }

  @Override
  public void resolve(Resolve resolve) {
    put("resolve", resolve.source(), resolve.slice(), resolve.mode());
  }

  @Override
  public void sample(Sample sample) {
    put("sample", sample.source(), sample.slice(), sample.rect());
    put(sample.compare(), sample.reference(), sample.id());
  }

  @Override
  public void invalidate(Invalidate invalidate) {
    put("invalidate", invalidate.slice(), invalidate.aspect());
  }

  @Override
  public void endPass(EndPass end) {
    put("end", end.slice(), end.kind());
  }

  private void putVertices(Mesh mesh) {
    float[] uploaded = new float[9 * mesh.triangles()];
    mesh.narrow(0, mesh.triangles(), camera.origin(), uploaded);
    ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * uploaded.length);
    for (float coordinate : uploaded) {
      bytes.putFloat(coordinate + 0f);
    }
    crc.update(bytes.flip());
  }

  private void put(Object... values) {
    for (Object value : values) {
      if (value instanceof Slice slice) {
        put(slice.target(), slice.layer(), slice.level());
      } else if (value instanceof Rect rect) {
        put(rect.x(), rect.y(), rect.width(), rect.height());
      } else if (value instanceof ClipPlane plane) {
        put(plane.x(), plane.y(), plane.z(), plane.w());
      } else if (value instanceof Stencil stencil) {
        put(stencil.func(), stencil.reference(), stencil.readMask(), stencil.writeMask());
        put(stencil.fail(), stencil.depthFail(), stencil.pass());
      } else if (value instanceof Mat4 matrix) {
        for (float entry : matrix.toFloats()) {
          put(entry);
        }
      } else if (value instanceof Set<?> constants) {
        put(constants.stream().map(String::valueOf).sorted().toList());
      } else if (value instanceof Double || value instanceof Float) {
        put(Float.floatToIntBits(((Number) value).floatValue() + 0f));
      } else {
        crc.update((value + ";").getBytes(StandardCharsets.UTF_8));
      }
    }
  }
}
