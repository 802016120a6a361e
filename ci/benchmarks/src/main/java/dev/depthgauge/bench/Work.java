package dev.depthgauge.bench;

import dev.depthgauge.api.Api;
import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.catalogue.Catalogue;
import dev.depthgauge.device.Device;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.Frame;
import dev.depthgauge.result.Rule;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A case at a size, which every benchmark of frames takes. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH fills the parameters.
public class Work {
  @Param({
    "depth/facing/standard/d24/n0.1-f1e4",
    "depth/slope-x/standard/d24",
    "depth/mesh/standard/d24/cells64/h0.3",
    "fight/parallel/standard/d24/n1-f1e4",
    "fight/tilted/standard/d24/n1-f1e4"
  })
  public String id;

  @Param({"512x512", "1920x1080"})
  public String size;

  /** The values that one of the two parameters takes. */
  static List<String> values(String name) {
    try {
      return List.of(Work.class.getField(name).getAnnotation(Param.class).value());
    } catch (NoSuchFieldException e) {
      throw new IllegalArgumentException(name, e);
    }
  }

  /** What the case drew, in order. */
  record Recording(DeviceInfo device, List<Scene> scenes, List<Frame> frames) {}

  /** Without the pictures that only a sample of cases keeps. */
  Case item() {
    return new Unshown(Catalogue.select(null, List.of(id)).get(0));
  }

  /** Runs the case once on llvmpipe, which stays open on this thread. */
  Recording record(Map<String, String> environment) {
    Device driver = Drivers.open("llvmpipe", environment);
    Recording recording = new Recording(driver.info(), new ArrayList<>(), new ArrayList<>());
    CaseContext.run(
        item(),
        new Feigned(
            driver.info(),
            scene -> {
              Frame frame = driver.render(scene);
              recording.scenes.add(scene);
              recording.frames.add(frame);
              return frame;
            }),
        Size.parse(size));
    return recording;
  }

  /** A device whose frames come from a function. */
  record Feigned(DeviceInfo info, Function<Scene, Frame> frames) implements Device {
    @Override
    public Frame render(Scene scene) {
      return frames.apply(scene);
    }
  }

  private record Unshown(Case inner) implements Case {
    @Override
    public String id() {
      return inner.id();
    }

    @Override
    public Rule rule(Api api) {
      return inner.rule(api);
    }

    @Override
    public Map<String, Object> params() {
      return inner.params();
    }

    @Override
    public List<String> command() {
      return inner.command();
    }

    @Override
    public void run(CaseContext context) {
      inner.run(context);
    }
  }
}
