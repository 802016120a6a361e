package dev.depthgauge.faults;

import dev.depthgauge.device.Device;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.Frame;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.step.Draw;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Makes a way to render from the driver's own. Each call starts with new state. */
interface Layer extends UnaryOperator<Function<Scene, Frame>> {
  static Layer frames(BiFunction<Scene, Frame, Frame> change) {
    return driver -> scene -> change.apply(scene, driver.apply(scene));
  }

  static Layer scenes(UnaryOperator<Scene> change) {
    return driver -> scene -> driver.apply(change.apply(scene));
  }

  static Layer draws(UnaryOperator<Draw> change) {
    return scenes(scene -> scene.eachDraw(change));
  }

  default Device over(Device device) {
    Function<Scene, Frame> render = apply(device::render);
    return new Device() {
      @Override
      public DeviceInfo info() {
        return device.info();
      }

      @Override
      public Frame render(Scene scene) {
        return render.apply(scene);
      }
    };
  }
}
