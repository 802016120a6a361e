package dev.depthgauge.runner;

import dev.depthgauge.cases.repro.DriverDeath;
import dev.depthgauge.device.Device;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.DriverException;
import dev.depthgauge.device.Frame;
import dev.depthgauge.device.MissingFeatureException;
import dev.depthgauge.scene.Scene;
import java.io.Serializable;

/** A worker's device, used a scene at a time from the supervisor's process, which outlives it. */
public record RemoteDevice(Supervisor supervisor) implements Device {
  /** Gives a frame, or the driver's refusal: a task that throws would end the worker. */
  private record Render(Scene scene) implements Task<Serializable> {
    @Override
    public Serializable run(Device device) {
      try {
        return device.render(scene);
      } catch (MissingFeatureException | DriverException e) {
        return e;
      }
    }
  }

  @Override
  public DeviceInfo info() {
    return supervisor.device();
  }

  /**
   * {@inheritDoc}
   *
   * @throws DriverDeath if the worker dies or hangs; the next scene gets a new one
   */
  @Override
  public Frame render(Scene scene) {
    Serializable answer;
    try {
      answer = supervisor.call(new Render(scene));
    } catch (WorkerLostException e) {
      throw new DriverDeath(e.describe(), e.timedOut());
    }
    if (answer instanceof RuntimeException refusal) {
      throw refusal;
    }
    return (Frame) answer;
  }
}
