package dev.depthgauge.scene;

import dev.depthgauge.projection.Camera;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A frame to render: clear, draw in order, read back.
 *
 * @param upperLeft whether clip control puts the origin at the upper left, which flips y
 * @param sample which sample to read from a multisampled target
 */
public record Scene(
    Target target,
    Camera camera,
    double clearDepth,
    List<Draw> draws,
    boolean upperLeft,
    Readback readback,
    int sample) {

  public Scene {
    draws = List.copyOf(draws);
  }

  /** Draws over a buffer cleared to the projection's far depth. */
  public static Scene of(Size size, DepthFormat format, Camera camera, Draw... draws) {
    double far = camera.lens().projection().reversed() ? 0 : 1;
    return new Scene(
        new Target(size, format, 1), camera, far, List.of(draws), false, Readback.NATIVE, 0);
  }

  public Size size() {
    return target.size();
  }

  public Scene drawing(List<Draw> others) {
    return new Scene(target, camera, clearDepth, others, upperLeft, readback, sample);
  }

  public Scene drawing(Draw... others) {
    return drawing(List.of(others));
  }

  /** The same scene with every draw changed. */
  public Scene eachDraw(UnaryOperator<Draw> change) {
    return drawing(draws.stream().map(change).toList());
  }

  public Scene with(Camera other) {
    return new Scene(target, other, clearDepth, draws, upperLeft, readback, sample);
  }

  public Scene with(Target other) {
    return new Scene(other, camera, clearDepth, draws, upperLeft, readback, sample);
  }

  public Scene with(Readback other) {
    return new Scene(target, camera, clearDepth, draws, upperLeft, other, sample);
  }

  public Scene clearedTo(double depth) {
    return new Scene(target, camera, depth, draws, upperLeft, readback, sample);
  }

  public Scene withUpperLeft(boolean flipped) {
    return new Scene(target, camera, clearDepth, draws, flipped, readback, sample);
  }

  public Scene multisampled(int samples, int index) {
    Target many = new Target(size(), target.format(), samples);
    return new Scene(many, camera, clearDepth, draws, upperLeft, Readback.TEXTURE, index);
  }
}
