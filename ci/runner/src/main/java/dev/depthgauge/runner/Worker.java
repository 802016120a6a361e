package dev.depthgauge.runner;

import dev.depthgauge.cases.Case;
import dev.depthgauge.device.DeviceRequest;
import dev.depthgauge.device.NoDeviceException;
import java.io.IOException;
import java.io.ObjectStreamException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One worker process, as its supervisor sees it. */
final class Worker implements AutoCloseable {
  private final Path scratch = Scratch.create();
  private final ShaderCache shaderCache = new ShaderCache();
  private final BlockingQueue<Message> inbox = new LinkedBlockingQueue<>();
  private final BlockingQueue<Message> outbox = new LinkedBlockingQueue<>();
  private final ServerSocketChannel server;
  private final Process process;
  private final OutputTail tail;
  private final Thread writer;

  /**
   * How a worker ended.
   *
   * @param output the last lines that it printed
   * @param active the ticket of the job that last called the driver
   * @param ownError the stack trace, if our own code ended it
   */
  record Death(String how, String output, int active, Optional<String> ownError) {}

  /** Starts the process and returns at once; its first message says whether it has a device. */
  Worker(DeviceRequest request, int threads, Workload workload) {
    Path socket = scratch.resolve("link");
    try {
      server =
          ServerSocketChannel.open(StandardProtocolFamily.UNIX)
              .bind(UnixDomainSocketAddress.of(socket));
      ProcessBuilder command = WorkerCommand.of(request, socket, workload.brief());
      shaderCache.keepApart(command.environment());
      process = command.start();
    } catch (IOException e) {
      shaderCache.close();
      Scratch.delete(scratch);
      throw new NoDeviceException("cannot start a worker JVM: " + e.getMessage());
    }
    tail = new OutputTail(process.getInputStream());
    outbox.add(new Message.Open(request, threads));
    Case example = workload.example();
    if (example != null) {
      outbox.add(
          new Message.Rehearse(
              new Message.Job(0, new CaseQueue.RunCase(example, workload.size()))));
    }
    writer = daemon(this::connectAndWrite, "worker-writer");
    daemon(this::closeServerAtExit, "worker-exit");
  }

  private static Thread daemon(Runnable body, String name) {
    Thread thread = new Thread(body, name);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  /** On its own thread, since a write to a frozen worker would block past every deadline. */
  private void connectAndWrite() {
    Link link;
    try (server) {
      link = new Link(server.accept());
    } catch (IOException e) {
      inbox.add(new Message.Gone());
      return;
    }
    daemon(() -> read(link), "worker-reader");
    try {
      while (true) {
        link.send(outbox.take());
      }
    } catch (ObjectStreamException | RuntimeException | Error e) {
      inbox.add(new Message.Threw(-1, new IllegalStateException("a task cannot be sent", e)));
    } catch (IOException | InterruptedException e) {
      // The worker has ended. The reader says so, after the last message that it sent.
    }
  }

  private void read(Link link) {
    try (link) {
      while (true) {
        inbox.add(link.receive());
      }
    } catch (IOException e) {
      inbox.add(new Message.Gone());
    } catch (RuntimeException | Error e) {
      // Or the wait for this message would end as a timeout of the driver.
      inbox.add(new Message.Threw(-1, e));
    }
  }

  /** Ends the wait for a worker that dies before it connects. */
  private void closeServerAtExit() {
    try (server) {
      process.waitFor();
    } catch (IOException | InterruptedException e) {
      inbox.add(new Message.Gone());
    }
  }

  void send(Message message) {
    outbox.add(message);
  }

  /** The next message, or null once {@link System#nanoTime} has passed the deadline. */
  @Nullable Message receive(long deadline) {
    try {
      return inbox.poll(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      throw interrupted(e);
    }
  }

  /**
   * Ends the process.
   *
   * @param dying whether it is going by itself, and is given a moment to finish its last words
   */
  Death end(boolean dying) {
    try {
      boolean exited = dying && process.waitFor(5, TimeUnit.SECONDS);
      // Through the handle, which leaves the output open to be read to its end.
      process.toHandle().destroyForcibly();
      return new Death(
          exited ? describe(process.exitValue()) : "was killed",
          CrashLog.lastWords(tail.finish(), scratch),
          ActiveTicket.read(scratch),
          OwnError.read(scratch));
    } catch (InterruptedException e) {
      throw interrupted(e);
    } finally {
      close();
    }
  }

  private static String describe(int code) {
    return switch (code) {
      case 134 -> "aborted (exit code 134)";
      case 137 -> "was killed from outside, perhaps for lack of memory (exit code 137)";
      case 139 -> "died of a segmentation fault (exit code 139)";
      default -> "ended with exit code " + code;
    };
  }

  private static IllegalStateException interrupted(InterruptedException e) {
    Thread.currentThread().interrupt();
    return new IllegalStateException("interrupted while waiting for the worker", e);
  }

  @Override
  public void close() {
    process.destroyForcibly();
    writer.interrupt();
    try {
      process.waitFor(5, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    shaderCache.close();
    Scratch.delete(scratch);
  }
}
