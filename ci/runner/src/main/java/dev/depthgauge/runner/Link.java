package dev.depthgauge.runner;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Messages over a local socket. Standard output will not do, as drivers print to it. What is sent
 * must not change afterwards.
 */
final class Link implements Closeable {
  /**
   * Both ends remember every object sent, until this many bytes have gone. To forget them sooner
   * would be to look up all their classes again for each message.
   */
  private static final int REMEMBERED_BYTES = 1 << 16;

  private final SocketChannel channel;
  private final ObjectOutputStream out;
  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
  private @Nullable ObjectInputStream in;
  private int sent;

  Link(SocketChannel channel) throws IOException {
    this.channel = channel;
    out = new NamingOutput(pending);
  }

  synchronized void send(Message message) throws IOException {
    out.writeObject(message);
    out.flush();
    sent += pending.size();
    if (sent > REMEMBERED_BYTES) {
      sent = 0;
      out.reset();
      out.flush();
    }
    ByteBuffer bytes = ByteBuffer.wrap(pending.toByteArray());
    pending.reset();
    while (bytes.hasRemaining()) {
      channel.write(bytes);
    }
  }

  /** Blocks until a message comes. One thread may do so while others send. */
  @SuppressWarnings(
      "BanSerializableRead") // The socket lies in a folder that only this user can enter.
  Message receive() throws IOException {
    if (in == null) {
      in = new NamingInput(new BufferedInputStream(new ChannelStream(), 1 << 16));
    }
    try {
      return (Message) in.readObject();
    } catch (ClassNotFoundException e) {
      throw new IOException("the two processes have different classes", e);
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  /**
   * Sends a class by its name alone. Both ends have the same classes, and full descriptions are
   * slow to write and read.
   */
  private static final class NamingOutput extends ObjectOutputStream {
    NamingOutput(OutputStream bytes) throws IOException {
      super(bytes);
    }

    @Override
    protected void writeClassDescriptor(ObjectStreamClass type) throws IOException {
      writeUTF(type.getName());
    }
  }

  private static final class NamingInput extends ObjectInputStream {
    private final Map<String, ObjectStreamClass> known = new HashMap<>();

    NamingInput(InputStream bytes) throws IOException {
      super(bytes);
    }

    @Override
    protected ObjectStreamClass readClassDescriptor() throws IOException, ClassNotFoundException {
      String name = readUTF();
      ObjectStreamClass type = known.get(name);
      if (type == null) {
        type = ObjectStreamClass.lookupAny(Class.forName(name, false, Link.class.getClassLoader()));
        known.put(name, type);
      }
      return type;
    }

    @Override
    protected Class<?> resolveClass(ObjectStreamClass type) {
      return type.forClass();
    }
  }

  /** Java 17's own stream over a channel holds a lock while it reads, which would stop a send. */
  private final class ChannelStream extends InputStream {
    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      return channel.read(ByteBuffer.wrap(bytes, offset, length));
    }
  }
}
