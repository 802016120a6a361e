package dev.depthgauge.cli;

import dev.depthgauge.device.Device;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.DeviceRequest;
import dev.depthgauge.device.MissingFeatureException;
import dev.depthgauge.device.open.Devices;
import dev.depthgauge.scene.Scene;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Renders scenes with the back end, in a JVM of its own. Unlike a worker's, its environment is the
 * test's to choose, and that is how Mesa is made to stand for other drivers.
 */
final class GlRecorder {
  private record Order(DeviceRequest request, List<Scene> scenes) implements Serializable {}

  /** The frames of those scenes that the device has the features for, in order. */
  record Recording(DeviceInfo device, List<FramesInC.Drawn> drawn) implements Serializable {
    List<Scene> scenes() {
      return drawn.stream().map(FramesInC.Drawn::scene).toList();
    }
  }

  private GlRecorder() {}

  static Recording record(
      DeviceRequest request, Map<String, String> environment, List<Scene> scenes, Path folder)
      throws IOException {
    Path file = folder.resolve("recording");
    write(file, new Order(request, scenes));
    ProcessBuilder java = Cli.process(environment, file);
    java.command().set(java.command().indexOf(Main.class.getName()), GlRecorder.class.getName());
    request.configure(java.environment());
    Cli.finish(java).exits(0);
    return (Recording) read(file);
  }

  /** Replaces the order in a file with its recording. */
  public static void main(String[] arguments) throws IOException {
    Path file = Path.of(arguments[0]);
    Order order = (Order) read(file);
    List<FramesInC.Drawn> drawn = new ArrayList<>();
    try (Device device = Devices.open(order.request())) {
      for (Scene scene : order.scenes()) {
        try {
          drawn.add(new FramesInC.Drawn(scene, device.render(scene)));
        } catch (MissingFeatureException e) {
          System.out.println("left out a scene that " + e.getMessage());
        }
      }
      write(file, new Recording(device.info(), drawn));
    }
  }

  private static void write(Path file, Serializable value) throws IOException {
    try (ObjectOutputStream out =
        new ObjectOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      out.writeObject(value);
    }
  }

  private static Object read(Path file) throws IOException {
    try (ObjectInputStream in =
        new ObjectInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      return in.readObject();
    } catch (ClassNotFoundException e) {
      throw new IOException(e);
    }
  }
}
