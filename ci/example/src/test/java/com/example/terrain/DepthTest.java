package com.example.terrain;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.depthgauge.junit.DepthCamera;
import dev.depthgauge.junit.DepthDevice;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The world's unit is the metre. */
class DepthTest {
  @RegisterExtension static final DepthDevice GPU = DepthDevice.builder().build();

  private static final DepthCamera CAMERA =
      DepthCamera.of(0.1, 10_000).projection("reversed").format("d32f");

  @Test
  void aCentimetreResolvesAt500Metres() {
    GPU.probe(CAMERA, 500).assertResolves(0.01);
  }

  @Test
  void roadMarkingsStayOnTheRoad() {
    GPU.probe(CAMERA, 50).tilt(80).assertResolves(0.02);
  }

  @Test
  void theFallbackCameraStillPartsWallsAt500Metres() {
    double gap = GPU.probe(DepthCamera.of(1, 10_000).format("d24"), 500).resolvableGap();
    assertTrue(gap < 0.2, "walls are 0.2 m thick, and the resolvable gap is " + gap);
  }

  @TestFactory
  Stream<DynamicTest> theDriverStoresDepthCorrectly() {
    return GPU.suite("smoke");
  }
}
