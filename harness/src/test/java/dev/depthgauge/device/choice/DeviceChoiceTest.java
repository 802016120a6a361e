package dev.depthgauge.device.choice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.depthgauge.api.Api;
import dev.depthgauge.device.Device;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.DeviceRequest;
import dev.depthgauge.device.Frame;
import dev.depthgauge.device.NoDeviceException;
import dev.depthgauge.device.choice.Candidate.Kind;
import dev.depthgauge.device.choice.Host.Family;
import dev.depthgauge.scene.Scene;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeviceChoiceTest {
  private static final Host DEBIAN = new Host(Family.DEBIAN, List.of());

  private int open;

  private Candidate working(int index, Kind kind, String renderer) {
    DeviceInfo info =
        new DeviceInfo(
            Api.GL,
            "Maker",
            renderer,
            "4.6",
            "10de:220" + index,
            renderer.contains("pipe"),
            "egl",
            460,
            8,
            4096,
            4,
            List.of(),
            Map.of(),
            Map.of(),
            List.of());
    return new Candidate(
        "device " + index,
        index,
        kind,
        () -> {
          assertThat(open++).as("devices open already").isZero();
          return new Device() {
            @Override
            public DeviceInfo info() {
              return info;
            }

            @Override
            public Frame render(Scene scene) {
              throw new UnsupportedOperationException();
            }

            @Override
            public void close() {
              open--;
            }
          };
        });
  }

  private static Candidate esOnly(int index) {
    return new Candidate(
        "device " + index,
        index,
        Kind.GPU,
        () -> {
          throw new NoDeviceException("no OpenGL 3.3");
        },
        () -> Optional.of(Api.GLES));
  }

  private static DeviceInfo choose(String wanted, Host host, Candidate... candidates) {
    try (Device device =
        DeviceChoice.open(DeviceRequest.DEFAULT.withDevice(wanted), List.of(candidates), host)) {
      return device.info();
    }
  }

  @Test
  void hardwareWinsOverSoftwareThatIsListedFirst() {
    for (Kind first : List.of(Kind.SOFTWARE, Kind.UNKNOWN, Kind.GPU)) {
      assertThat(
              choose(null, DEBIAN, working(0, first, "llvmpipe"), working(1, Kind.UNKNOWN, "Arc"))
                  .renderer())
          .isEqualTo("Arc");
    }
  }

  @Test
  void theEnvironmentsChoiceStands() {
    DeviceInfo info =
        choose(null, DEBIAN, working(0, Kind.GPU, "Arc"), working(1, Kind.PRESET, "softpipe"));
    assertThat(info.renderer()).isEqualTo("softpipe");
    assertThat(info.notes()).isEmpty();
  }

  @Test
  void softwareIsTakenAgainWhenNoHardwareFollows() {
    DeviceInfo info =
        choose(
            null,
            DEBIAN,
            esOnly(0),
            working(1, Kind.UNKNOWN, "llvmpipe"),
            working(2, Kind.UNKNOWN, "softpipe"),
            working(3, Kind.SOFTWARE, "otherpipe"));
    assertThat(info.renderer()).isEqualTo("llvmpipe");
    assertThat(info.notes())
        .containsExactly("device 0 was passed over: no OpenGL 3.3; --api gles reaches it.");
  }

  @Test
  void aSecondGpuIsNamed() {
    assertThat(
            choose(null, DEBIAN, working(0, Kind.GPU, "Arc"), working(1, Kind.GPU, "RTX")).notes())
        .singleElement()
        .asString()
        .contains("--device 1");
  }

  @ParameterizedTest
  @CsvSource({
    "3080,RTX 3080",
    "1,RTX 3080",
    "0,Arc 1",
    "rtx,RTX 3080",
    "10DE:2201,RTX 3080",
    "llvmpipe,llvmpipe",
    "zink,zink (llvmpipe)"
  })
  void aDeviceIsNamedByIndexNameOrId(String wanted, String renderer) {
    DeviceInfo info =
        choose(
            wanted,
            DEBIAN,
            working(0, Kind.GPU, "Arc 1"),
            working(1, Kind.GPU, "RTX 3080"),
            working(2, Kind.UNKNOWN, "zink (llvmpipe)"),
            working(3, Kind.SOFTWARE, "llvmpipe"));
    assertThat(info.renderer()).isEqualTo(renderer);
    assertThat(info.notes()).isEmpty();
  }

  @Test
  void aRefusalListsWhatWasFound() {
    assertThatThrownBy(() -> choose("1", DEBIAN, working(0, Kind.GPU, "Arc 1")))
        .hasMessageContainingAll("matches '1'", "counts from 0", "depthgauge devices");
    assertThatThrownBy(() -> choose("radeon", DEBIAN, working(0, Kind.GPU, "Arc"), esOnly(1)))
        .hasMessageContainingAll("found Arc", "--api gles reaches it", "depthgauge devices");
    assertThat(open).isZero();
  }

  @Test
  void aVirtualGpuMayBeSoftware() {
    for (Candidate virtual :
        List.of(working(0, Kind.GPU, "virgl"), working(0, Kind.VIRTUAL_GPU, "Guest"))) {
      assertThat(choose(null, DEBIAN, virtual).notes())
          .singleElement()
          .asString()
          .contains("may render in software");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "DEBIAN,GL,apt-get install libegl1",
    "DEBIAN,VULKAN,apt-get install libvulkan1",
    "FEDORA,GLES,dnf install mesa-libEGL",
    "ARCH,GL,pacman",
    "WINDOWS,GL,desktop session",
    "WINDOWS,GLES,--egl-library",
    "MACOS,GL,hosted CI",
    "MACOS,VULKAN,molten-vk"
  })
  void eachPlatformHasItsRemedy(Family family, Api api, String remedy) {
    assertThat(
            DeviceChoice.none(
                DeviceRequest.DEFAULT.with(api), "no library", new Host(family, List.of())))
        .hasMessageContainingAll(api.title(), "no library", remedy);
  }

  @Test
  void aGpuThatOnlyTheKernelListsIsNamed(@TempDir Path root) throws IOException {
    Path device = Files.createDirectories(root.resolve("sys/class/drm/renderD128/device"));
    Files.writeString(device.resolve("vendor"), "0x1002\n");
    Files.writeString(device.resolve("device"), "0x73bf\n");
    Candidate software = working(0, Kind.SOFTWARE, "llvmpipe");
    assertThat(choose(null, Host.of("Linux", root), software).notes())
        .singleElement()
        .asString()
        .contains("/dev/dri/renderD128, 1002:73bf", "container");
    Files.createFile(Files.createDirectories(root.resolve("dev/dri")).resolve("renderD128"));
    assertThat(choose(null, Host.of("Linux", root), software).notes())
        .singleElement()
        .asString()
        .contains("no installed OpenGL driver");
  }
}
