package dev.depthgauge.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.depthgauge.device.Device;
import dev.depthgauge.device.DeviceRequest;
import dev.depthgauge.device.Frame;
import dev.depthgauge.device.NoDeviceException;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Size;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class WorkerTest {
  private static Supervisor supervisor;

  private record Echo(String shared, String own) implements Task<Echo> {
    @Override
    public Echo run(Device device) {
      return this;
    }
  }

  /** The depth in a corner of three frames, all begun before the last is asked for first. */
  private record BeginThree() implements Task<double[]> {
    @Override
    public double[] run(Device device) {
      Scene scene = OneTriangle.scene();
      List<Supplier<Frame>> begun =
          List.of(
              device.begin(scene.clearedTo(0.2)),
              device.begin(scene.clearedTo(0.4)),
              device.begin(scene.clearedTo(0.6)));
      double[] depths = new double[begun.size()];
      for (int i = depths.length - 1; i >= 0; i--) {
        depths[i] = begun.get(i).get().depthAt(0, 0);
      }
      return depths;
    }
  }

  @BeforeAll
  static void start() {
    supervisor = new Supervisor(DeviceRequest.DEFAULT, Workload.brief(Size.DEFAULT));
    try {
      supervisor.device();
    } catch (NoDeviceException e) {
      abort(e.getMessage());
    }
  }

  @AfterAll
  static void stop() {
    supervisor.close();
  }

  @Test
  void messagesThatShareAnObjectArriveWholeHoweverManyGo() {
    for (int i = 0; i < 300; i++) {
      Echo sent = new Echo("in each message", (i + ",").repeat(i));
      assertThat(supervisor.call(sent)).isEqualTo(sent);
    }
  }

  @Test
  void framesThatATaskHasBegunStayApart() {
    assertThat(supervisor.call(new BeginThree())).containsExactly(0.2, 0.4, 0.6);
  }

  @Test
  void theUsersAllocatorSettingsComeLastAndSoCount() {
    Map<String, String> environment =
        new HashMap<>(Map.of("GLIBC_TUNABLES", "glibc.malloc.arena_max=8"));
    WorkerCommand.tuneAllocator(environment);
    assertThat(environment.get("GLIBC_TUNABLES"))
        .contains("glibc.malloc.arena_max=1:")
        .endsWith(":glibc.malloc.arena_max=8");
  }
}
