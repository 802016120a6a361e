package dev.depthgauge.junit;

import dev.depthgauge.api.Api;
import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.Suite;
import dev.depthgauge.cases.catalogue.Catalogue;
import dev.depthgauge.device.DeviceRequest;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Status;
import dev.depthgauge.runner.Supervisor;
import dev.depthgauge.runner.Workload;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.text.Plain;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * An OpenGL, OpenGL ES or Vulkan device for the tests of one class.
 *
 * <pre>
 * &#64;RegisterExtension static final DepthDevice GPU = DepthDevice.builder().build();
 *
 * &#64;TestFactory Stream&lt;DynamicTest&gt; driver() { return GPU.suite("smoke"); }
 *
 * &#64;Test void decals() { GPU.probe(DepthCamera.of(1, 1000), 100).assertResolves(0.01); }
 * </pre>
 *
 * <p>The driver runs in a worker JVM, so a crash or a hang fails one test, and the next gets a new
 * worker. With no usable device, each test that needs it fails. The worker ends after the last test
 * of the class, or after each test if the field is not static. Parallel tests take turns on it.
 */
public final class DepthDevice implements BeforeAllCallback, AfterEachCallback, AfterAllCallback {
  private final Session session;
  private final boolean strict;
  private final AtomicInteger runningClasses = new AtomicInteger();

  private DepthDevice(Session session, boolean strict) {
    this.session = session;
    this.strict = strict;
  }

  /** Starts from the defaults of the command line. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * One test for each case of a suite, named by the case's id. A {@code skip} aborts its test; a
   * {@code fail}, {@code crash} or {@code timeout} fails it.
   *
   * @param name {@code smoke}, {@code standard} or {@code full}
   * @param globs if any are given, only the cases that match one; each must match some case
   */
  public Stream<DynamicTest> suite(String name, String... globs) {
    Suite suite = Arguments.named(Suite.class, "suite", name);
    List<Case> cases =
        Arguments.checked(() -> Catalogue.select(suite, session.api(), List.of(globs)));
    // A missing device is one failure here, and not one for every case.
    session.use(Supervisor::device);
    return cases.stream().map(item -> DynamicTest.dynamicTest(item.id(), () -> check(item)));
  }

  private void check(Case item) {
    CaseResult result = session.run(item);
    if (result.status() == Status.SKIP) {
      Assumptions.abort(Plain.text(result.message()));
    } else if (result.status().isFinding(strict)) {
      Assertions.fail(Plain.text(result.describe()));
    }
  }

  /** Two surfaces, with the front one at this distance along the camera's view axis. */
  public DepthProbe probe(DepthCamera camera, double distance) {
    return new DepthProbe(session, camera, distance, 0, 0);
  }

  @Override
  public void beforeAll(ExtensionContext context) {
    runningClasses.incrementAndGet();
  }

  @Override
  public void afterEach(ExtensionContext context) {
    // JUnit gives an extension in an instance field no class callbacks.
    if (runningClasses.get() == 0) {
      session.close();
    }
  }

  @Override
  public void afterAll(ExtensionContext context) {
    // JUnit calls this even if another extension failed before beforeAll's turn.
    if (runningClasses.updateAndGet(count -> Math.max(0, count - 1)) == 0) {
      session.close();
    }
  }

  /** Chooses the device and how it is judged. */
  public static final class Builder {
    private static final Duration LONGEST_TIMEOUT = Duration.ofDays(7);

    private DeviceRequest request = DeviceRequest.DEFAULT;
    private Size size = Size.DEFAULT;
    private Duration timeout = Workload.DEFAULT_TIMEOUT;
    private boolean requireHardware;
    private boolean strict;

    private Builder() {}

    /** Takes {@code gl} (the default), {@code gles} or {@code vulkan}. */
    public Builder api(String name) {
      request = request.with(Arguments.named(Api.class, "API", name));
      return this;
    }

    /**
     * Takes {@code llvmpipe}, {@code softpipe}, {@code zink}, an index from {@code depthgauge
     * devices}, or part of a renderer's name. By default the environment chooses.
     */
    public Builder device(String name) {
      if (name.isBlank()) {
        throw new IllegalArgumentException("the device's name is empty");
      }
      request = request.withDevice(name);
      return this;
    }

    /** Sets the size of the render target in pixels; by default 256 by 256. */
    public Builder size(int width, int height) {
      size = Arguments.checked(() -> Size.parse(width + "x" + height));
      return this;
    }

    /** Sets the time allowed for each case or measurement; by default two minutes. */
    public Builder timeout(Duration limit) {
      if (limit.isNegative() || limit.isZero() || limit.compareTo(LONGEST_TIMEOUT) > 0) {
        throw new IllegalArgumentException(
            "the timeout must be above 0 and at most a week, not " + limit);
      }
      timeout = limit;
      return this;
    }

    /** Sets whether a software renderer counts as no device; by default it does not. */
    public Builder requireHardware(boolean required) {
      requireHardware = required;
      return this;
    }

    /** Sets whether {@code warn}, which is legal but poor, fails a case; by default it does not. */
    public Builder strict(boolean failOnWarn) {
      strict = failOnWarn;
      return this;
    }

    /** Makes the extension. No driver is opened until a test needs it. */
    public DepthDevice build() {
      return new DepthDevice(new Session(request, size, timeout, requireHardware), strict);
    }
  }
}
