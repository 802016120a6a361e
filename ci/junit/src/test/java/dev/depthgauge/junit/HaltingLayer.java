package dev.depthgauge.junit;

import dev.depthgauge.device.Device;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.DeviceLayer;
import dev.depthgauge.device.Frame;
import dev.depthgauge.device.MissingFeatureException;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import java.util.concurrent.locks.LockSupport;

/**
 * A driver with four faults, each on one projection: it dies, lacks a feature, hangs, or draws
 * nothing. It also answers d32 with float32, which is legal.
 */
public final class HaltingLayer implements DeviceLayer {
  @Override
  public Device wrap(Device driver) {
    return new Device() {
      @Override
      public DeviceInfo info() {
        return driver.info();
      }

      @Override
      public Frame render(Scene scene) {
        switch (scene.camera().lens().projection()) {
          case REVERSED_GL -> {
            System.err.println("planted fault");
            Runtime.getRuntime().halt(139);
          }
          case ZERO_TO_ONE -> throw new MissingFeatureException("the planted feature");
          case LOG -> {
            while (true) {
              LockSupport.park();
            }
          }
          case ORTHOGRAPHIC_REVERSED_GL -> {
            return driver.render(scene.drawing());
          }
          default -> {}
        }
        return driver.render(
            scene.target().format() == DepthFormat.D32
                ? scene.with(scene.target().with(DepthFormat.D32F))
                : scene);
      }
    };
  }
}
