package dev.depthgauge.cases.model.file.fbx;

import com.fasterxml.jackson.databind.util.ByteBufferBackedInputStream;
import dev.depthgauge.cases.model.file.input.LegacyText;
import dev.depthgauge.cases.model.file.input.Scalar;
import dev.depthgauge.cases.model.file.input.TextLines;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Numbers;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;

/** Splits a binary FBX into its records. */
final class FbxBinary {
  static final String MAGIC = "Kaydara FBX Binary";
  private static final int VERSION_AT = 23;

  /** Deflate cannot pack by more than this factor. */
  private static final int BEST_PACKING = 1032;

  private final ByteBuffer bytes;

  /** From version 7.5 on, a record's offsets have 64 bits. */
  private final boolean wide;

  private FbxBinary(ByteBuffer bytes) {
    this.bytes = bytes;
    wide = bytes.position(VERSION_AT).getInt() >= 7500;
  }

  static int version(ByteBuffer bytes) {
    if (bytes.limit() < VERSION_AT + 4) {
      throw new InputException("it is truncated: it ends in its header");
    }
    return bytes.getInt(VERSION_AT);
  }

  static FbxRecord parse(ByteBuffer file) {
    ByteBuffer bytes = file.duplicate().order(ByteOrder.LITTLE_ENDIAN);
    try {
      return new FbxRecord("", List.of(), new FbxBinary(bytes).records(Integer.MAX_VALUE, 0));
    } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
      throw new InputException(
          "it is truncated: what starts at byte "
              + Numbers.count(bytes.position())
              + " goes past the file's end");
    }
  }

  /** Reads up to an offset, or to the record of zeros that ends a list. */
  private List<FbxRecord> records(long limit, int depth) {
    FbxRecord.requireShallow(depth);
    List<FbxRecord> records = new ArrayList<>();
    while (bytes.position() < limit) {
      long end = offset();
      long count = offset();
      long unusedLength = offset();
      String name = text(Byte.toUnsignedInt(bytes.get()));
      if (end == 0) {
        break;
      }
      List<Object> values = new ArrayList<>();
      for (long i = 0; i < count; i++) {
        values.add(value());
      }
      records.add(new FbxRecord(name, values, records(end, depth + 1)));
      if (bytes.position() != end) {
        throw damaged("the record " + TextLines.quoted(name) + " does not end where it says");
      }
    }
    return records;
  }

  private long offset() {
    return wide ? bytes.getLong() : Integer.toUnsignedLong(bytes.getInt());
  }

  private Object value() {
    char type = (char) bytes.get();
    return switch (type) {
      case 'B', 'C', 'Z' -> Long.valueOf(bytes.get());
      case 'Y' -> Long.valueOf(bytes.getShort());
      case 'I' -> Long.valueOf(bytes.getInt());
      case 'L' -> Long.valueOf(bytes.getLong());
      case 'F' -> Double.valueOf(bytes.getFloat());
      case 'D' -> Double.valueOf(bytes.getDouble());
      case 'S' -> text(bytes.getInt());
      case 'R' -> take(bytes.getInt());
      case 'b', 'c' -> array(Scalar.UINT8);
      case 'i' -> array(Scalar.INT32);
      case 'f' -> array(Scalar.FLOAT32);
      case 'd' -> array(Scalar.FLOAT64);
      case 'l' -> array(Scalar.INT64);
      default -> throw damaged("a value has an unknown type");
    };
  }

  private Supplier<double[]> array(Scalar type) {
    int count = bytes.getInt();
    boolean deflated = bytes.getInt() != 0;
    ByteBuffer stored = take(bytes.getInt());
    long length = (long) count * type.bytes;
    if (count < 0
        || length
            > Math.min(Integer.MAX_VALUE, (long) stored.limit() * (deflated ? BEST_PACKING : 1))) {
      throw damaged("an array is shorter than it says");
    }
    return () -> {
      ByteBuffer plain =
          (deflated ? inflated(stored, (int) length) : stored).order(ByteOrder.LITTLE_ENDIAN);
      return IntStream.range(0, count).mapToDouble(i -> type.read(plain, i * type.bytes)).toArray();
    };
  }

  private static ByteBuffer inflated(ByteBuffer stored, int length) {
    try (InputStream in =
        new InflaterInputStream(new ByteBufferBackedInputStream(stored.duplicate()))) {
      byte[] plain = new byte[length];
      new DataInputStream(in).readFully(plain);
      return ByteBuffer.wrap(plain);
    } catch (IOException e) {
      throw new InputException("it is damaged: a compressed array cannot be unpacked");
    }
  }

  private String text(int length) {
    return LegacyText.decode(take(length));
  }

  private ByteBuffer take(int length) {
    ByteBuffer taken = bytes.slice(bytes.position(), length);
    bytes.position(bytes.position() + length);
    return taken;
  }

  private InputException damaged(String cause) {
    return new InputException(
        "it is damaged before byte " + Numbers.count(bytes.position()) + ": " + cause);
  }
}
