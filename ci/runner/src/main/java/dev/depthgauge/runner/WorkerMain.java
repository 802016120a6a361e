package dev.depthgauge.runner;

import dev.depthgauge.device.Device;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.DeviceLayer;
import dev.depthgauge.device.DeviceLostException;
import dev.depthgauge.device.Frame;
import dev.depthgauge.device.NoDeviceException;
import dev.depthgauge.device.open.Devices;
import dev.depthgauge.scene.Scene;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/**
 * The worker process. Its first thread owns the driver, as macOS demands. Tasks run on other
 * threads, so that some judge their frames while another's is rendered.
 */
final class WorkerMain {
  private static final Duration LINGER = Duration.ofSeconds(2);

  private final Link link;
  private final Path socket;
  private final BlockingQueue<Message> inbox = new LinkedBlockingQueue<>();
  private final BlockingQueue<Runnable> driverCalls = new LinkedBlockingQueue<>();
  private final ActiveTicket active;

  private WorkerMain(Path socket) throws IOException {
    this.socket = socket;
    active = new ActiveTicket(Objects.requireNonNull(socket.getParent()));
    link = new Link(SocketChannel.open(UnixDomainSocketAddress.of(socket)));
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    // Ctrl-C reaches both processes. Outliving the supervisor keeps it from recording a crash.
    Runtime.getRuntime().addShutdownHook(new Thread(() -> LockSupport.parkNanos(LINGER.toNanos())));
    Path socket = Path.of(arguments[0]);
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, e) -> {
          try {
            OwnError.leave(Objects.requireNonNull(socket.getParent()), e);
            e.printStackTrace(new PrintStream(System.err, true, StandardCharsets.UTF_8));
          } finally {
            Runtime.getRuntime().halt(1);
          }
        });
    new WorkerMain(socket).serve();
  }

  private void serve() throws InterruptedException {
    new Thread(this::listen, "link").start();
    Message.Open open = (Message.Open) inbox.take();
    Device device;
    try {
      device = Devices.open(open.request());
    } catch (NoDeviceException | DeviceLostException e) {
      send(new Message.NoDevice(String.valueOf(e.getMessage())));
      return;
    }
    for (DeviceLayer layer : ServiceLoader.load(DeviceLayer.class)) {
      device = layer.wrap(device);
    }
    Device opened = device;
    send(new Message.Ready(opened.info(), Devices.count(opened.info())));
    for (int i = 0; i < open.threads(); i++) {
      new Thread(() -> work(opened), "task-" + i).start();
    }
    while (true) {
      driverCalls.take().run();
    }
  }

  /** Ends the process when the supervisor is gone, however it went, even if the driver hangs. */
  private void listen() {
    try {
      while (true) {
        Message message = link.receive();
        if (message instanceof Message.Rehearse) {
          new Thread(Rehearsal::run, "rehearsal").start();
        } else {
          inbox.add(message);
        }
      }
    } catch (IOException e) {
      Scratch.delete(socket.getParent());
      Runtime.getRuntime().halt(0);
    }
  }

  private void work(Device device) {
    try {
      while (true) {
        Message.Job job = (Message.Job) inbox.take();
        try {
          send(
              new Message.Done(
                  job.ticket(), job.task().run(new OnFirstThread(device, job.ticket()))));
        } catch (DeviceLostException e) {
          endWithTheDevice(job.ticket(), e);
        } catch (RuntimeException | Error e) {
          send(new Message.Threw(job.ticket(), e));
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void endWithTheDevice(int ticket, DeviceLostException loss) {
    send(new Message.DeviceLost(ticket, String.valueOf(loss.getMessage())));
    Runtime.getRuntime().halt(1);
  }

  private void send(Message message) {
    try {
      link.send(message);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The device as one task sees it. */
  private final class OnFirstThread implements Device {
    private final Device device;
    private final int ticket;

    OnFirstThread(Device device, int ticket) {
      this.device = device;
      this.ticket = ticket;
    }

    @Override
    public DeviceInfo info() {
      return device.info();
    }

    @Override
    public void recycle(Frame frame) {
      device.recycle(frame);
    }

    @Override
    public Frame render(Scene scene) {
      return begin(scene).get();
    }

    /** Returns at once, so that a task can work while its own frames are drawn. */
    @Override
    public Supplier<Frame> begin(Scene scene) {
      FutureTask<Supplier<Frame>> call =
          new FutureTask<>(
              () -> {
                active.set(ticket);
                try {
                  return device.begin(scene);
                } catch (DeviceLostException e) {
                  // At once, or the next task would be blamed for what this one did.
                  endWithTheDevice(ticket, e);
                  throw e;
                }
              });
      driverCalls.add(call);
      return () -> frameOf(call);
    }

    private static Frame frameOf(FutureTask<Supplier<Frame>> call) {
      try {
        return call.get().get();
      } catch (ExecutionException e) {
        if (e.getCause() instanceof OutOfMemoryError full) {
          throw full;
        }
        throw e.getCause() instanceof RuntimeException thrown
            ? thrown
            : new IllegalStateException(e.getCause());
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new IllegalStateException(e);
      }
    }
  }
}
