package dev.depthgauge.runner;

import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.DeviceRequest;
import dev.depthgauge.device.NoDeviceException;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Numbers;
import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a worker alive for one device, gives it tasks with deadlines, and replaces it when lost.
 */
public final class Supervisor implements AutoCloseable {

  private static final Duration LEAST_START_TIME = Duration.ofMinutes(1);

  /** The pixels of all frames in work at once, which bounds the worker's memory. */
  private static final int PIXELS_IN_WORK = 6 << 20;

  /** One thread feeds the driver, and it cannot keep more judging threads than this busy. */
  private static final int MOST_THREADS = 16;

  /** A GPU that is being reset cannot be opened for a while. These are the waits between tries. */
  private static final List<Duration> WAITS_FOR_A_LOST_DEVICE =
      List.of(Duration.ofSeconds(1), Duration.ofSeconds(3), Duration.ofSeconds(6));

  private final DeviceRequest request;
  private final Duration timeout;
  private final int threads;
  private final Workload workload;

  /** The tasks that have started, from the oldest. */
  private final Map<Integer, Long> deadlines = new LinkedHashMap<>();

  /** Tasks that wait in the worker, so that a thread never waits for a message to go to and fro. */
  private final Deque<Integer> queued = new ArrayDeque<>();

  private @Nullable Worker worker;
  private boolean ready;
  private int tasksOfThisWorker;
  private Message.@Nullable Ready first;

  /** What became of a task, and whether its worker had been given any other by then. */
  sealed interface Event {}

  record Finished(int ticket, Serializable value, boolean afterOthers) implements Event {}

  /** The task took the worker down, and with it the others in work, which were not at fault. */
  record Lost(
      int ticket,
      WorkerLostException how,
      double seconds,
      List<Integer> bystanders,
      boolean afterOthers)
      implements Event {}

  /** Starts a worker, and returns without waiting for it. */
  public Supervisor(DeviceRequest request, Workload workload) {
    this.request = request;
    timeout = workload.timeout();
    this.workload = workload;
    // More than the cores, since tasks wait while their frames are rendered.
    int wanted =
        Math.min(
            Integer.getInteger(
                "depthgauge.threads", Runtime.getRuntime().availableProcessors() + 2),
            MOST_THREADS);
    threads = Math.max(1, Math.min(wanted, PIXELS_IN_WORK / workload.size().pixels()));
    worker = new Worker(request, threads, workload);
  }

  /**
   * Waits for the device.
   *
   * @throws NoDeviceException if there is none
   */
  public DeviceInfo device() {
    return opened().device();
  }

  /** How many devices {@code --device INDEX} can name. */
  public int indexedDevices() {
    return opened().indexed();
  }

  private Message.Ready opened() {
    if (first == null) {
      running();
    }
    return Objects.requireNonNull(first);
  }

  private Worker running() {
    if (first != null && !ready) {
      for (Duration wait : WAITS_FOR_A_LOST_DEVICE) {
        try {
          return started();
        } catch (NoDeviceException e) {
          LockSupport.parkNanos(wait.toNanos());
        }
      }
    }
    return started();
  }

  private Worker started() {
    if (worker == null) {
      worker = new Worker(request, threads, workload);
    }
    Worker current = worker;
    if (!ready) {
      Message answer =
          current.receive(
              System.nanoTime() + Math.max(timeout.toNanos(), LEAST_START_TIME.toNanos()));
      if (!(answer instanceof Message.Ready opened)) {
        Worker.Death death = discard(current, answer instanceof Message.Gone);
        throw new NoDeviceException(
            answer instanceof Message.NoDevice none
                ? none.why()
                : new WorkerLostException(
                        "the driver cannot be opened: the worker "
                            + (answer == null ? "hung" : death.how()),
                        false,
                        death.output())
                    .describe());
      } else if (first != null && !first.device().equals(opened.device())) {
        // After a GPU is lost, a new worker may get the software renderer in its place.
        discard(current, false);
        throw new NoDeviceException(
            "the device changed from " + first.device().label() + " to " + opened.device().label());
      }
      first = opened;
      ready = true;
      tasksOfThisWorker = 0;
    }
    return current;
  }

  /** Makes the next task the first of its process. Tasks that are in work are given up. */
  void replaceWorker() {
    if (tasksOfThisWorker > 0) {
      close();
    }
  }

  private Worker.Death discard(Worker lost, boolean dying) {
    worker = null;
    ready = false;
    deadlines.clear();
    queued.clear();
    return lost.end(dying);
  }

  /**
   * Runs one task and waits for it. What it throws is thrown here.
   *
   * @throws WorkerLostException if the worker dies or hangs; the next call gets a new one
   */
  @SuppressWarnings("unchecked") // The value is what the task returned.
  public <T extends Serializable> T call(Task<T> task) {
    submit(0, task);
    Event event = next();
    if (event instanceof Lost lost) {
      throw lost.how();
    }
    return (T) ((Finished) event).value();
  }

  int inWork() {
    return deadlines.size() + queued.size();
  }

  /** Whether another task may be sent. While one is overdue, none may. */
  boolean hasRoom() {
    return queued.size() < threads
        && deadlines.values().stream().allMatch(deadline -> deadline - System.nanoTime() > 0);
  }

  void submit(int ticket, Task<?> task) {
    running().send(new Message.Job(ticket, task));
    tasksOfThisWorker++;
    queued.add(ticket);
    startQueued();
  }

  /** A task's time counts from when a thread is free for it. */
  private void startQueued() {
    if (deadlines.size() < threads && !queued.isEmpty()) {
      deadlines.put(queued.remove(), System.nanoTime() + timeout.toNanos());
    }
  }

  /**
   * Waits for a task to end. An overdue task may only be waiting for the driver that another has
   * hung, so the worker is given up when the youngest task is overdue too.
   */
  Event next() {
    Worker current = running();
    Message message = current.receive(List.copyOf(deadlines.values()).get(deadlines.size() - 1));
    if (message instanceof Message.Done done) {
      deadlines.remove(done.ticket());
      startQueued();
      return new Finished(done.ticket(), done.value(), tasksOfThisWorker > 1);
    } else if (message instanceof Message.Threw threw) {
      discard(current, false);
      if (threw.cause() instanceof OutOfMemoryError) {
        throw new InputException("the worker ran out of memory; use a smaller --size or model");
      }
      throw threw.cause() instanceof RuntimeException thrown
          ? thrown
          : new IllegalStateException("an error in the worker", threw.cause());
    }
    return lose(current, message);
  }

  private Lost lose(Worker current, @Nullable Message last) {
    long now = System.nanoTime();
    Map<Integer, Long> started = new LinkedHashMap<>(deadlines);
    List<Integer> tickets = new ArrayList<>(started.keySet());
    tickets.addAll(queued);
    Worker.Death death = discard(current, last != null);
    if (death.ownError().isPresent()) {
      throw new IllegalStateException("an error ended the worker: " + death.ownError().get());
    }
    int blamed = last instanceof Message.DeviceLost lost ? lost.ticket() : death.active();
    Integer culprit = started.containsKey(blamed) ? Integer.valueOf(blamed) : tickets.get(0);
    tickets.remove(culprit);
    return new Lost(
        culprit,
        new WorkerLostException(why(last, death), last == null, death.output()),
        (now - Objects.requireNonNull(started.get(culprit)) + timeout.toNanos()) / 1e9,
        tickets,
        tasksOfThisWorker > 1);
  }

  /** Why a worker was given up, from its last message; there is none if it timed out. */
  private String why(@Nullable Message last, Worker.Death death) {
    if (last == null) {
      return "no result after "
          + Numbers.brief(timeout.toNanos() / 1e9)
          + " s; the worker was killed";
    }
    return last instanceof Message.DeviceLost lost
        ? "the device was lost: " + lost.why()
        : "the worker " + death.how();
  }

  @Override
  public void close() {
    if (worker != null) {
      worker.close();
      worker = null;
      ready = false;
      deadlines.clear();
      queued.clear();
    }
  }
}
