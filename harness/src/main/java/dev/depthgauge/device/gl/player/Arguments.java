package dev.depthgauge.device.gl.player;

import dev.depthgauge.device.gl.call.Bitfield;
import dev.depthgauge.device.gl.call.GlEnum;
import dev.depthgauge.device.gl.call.GlObject;
import dev.depthgauge.device.gl.call.HostData;
import dev.depthgauge.device.gl.call.ReadBuffer;
import dev.depthgauge.device.gl.call.StencilBits;
import dev.depthgauge.device.gl.call.Uniform;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.lwjgl.system.MemoryUtil;

/**
 * The arguments of one call, handed out from the first to the last as the numbers and addresses
 * that the driver takes. The addresses of {@link HostData} are valid until it is closed.
 */
final class Arguments implements AutoCloseable {
  private final Object[] values;
  private final Handles handles;
  private final Staging staging;
  private final List<ByteBuffer> allocated = new ArrayList<>();
  private int taken;

  Arguments(Object[] values, Handles handles, Staging staging) {
    this.values = values;
    this.handles = handles;
    this.staging = staging;
  }

  /** Any integer of 32 bits: a number, a constant, a handle or a location. */
  int i() {
    Object value = values[taken++];
    if (value instanceof GlEnum constant) {
      return constant.value();
    } else if (value instanceof GlObject object) {
      return handles.of(object);
    } else if (value instanceof Uniform uniform) {
      return handles.of(uniform);
    } else if (value instanceof Bitfield bits) {
      return bits.value();
    } else if (value instanceof StencilBits bits) {
      return bits.value();
    }
    return (Integer) value;
  }

  float f() {
    return (Float) values[taken++];
  }

  double d() {
    return ((Number) values[taken++]).doubleValue();
  }

  boolean b() {
    return (Boolean) values[taken++];
  }

  /** A size or an offset in bytes. */
  long size() {
    return ((Number) values[taken++]).longValue();
  }

  long pointer() {
    Object value = values[taken++];
    if (value instanceof ReadBuffer buffer) {
      return MemoryUtil.memAddress0(staging.allocate(buffer));
    }
    HostData data = (HostData) value;
    if (data.bytes() == 0) {
      return MemoryUtil.NULL;
    }
    ByteBuffer memory = MemoryUtil.memAlloc(data.bytes());
    allocated.add(memory);
    data.writeTo(memory);
    return MemoryUtil.memAddress0(memory);
  }

  boolean allTaken() {
    return taken == values.length;
  }

  @Override
  public void close() {
    for (ByteBuffer memory : allocated) {
      MemoryUtil.nmemFree(MemoryUtil.memAddress0(memory));
    }
  }
}
