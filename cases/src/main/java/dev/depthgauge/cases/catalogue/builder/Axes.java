package dev.depthgauge.cases.catalogue.builder;

import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Transform;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.text.Names;
import dev.depthgauge.text.Numbers;
import java.util.Arrays;
import java.util.List;

/** The lists of parameters that families are made over. */
public final class Axes {
  public static final double INFINITE = Double.POSITIVE_INFINITY;

  public static final List<Params> FORMATS = of("format", DepthFormat.values());

  /** One format of each encoding that every driver has. */
  public static final List<Params> MAIN_FORMATS =
      of("format", DepthFormat.D16, DepthFormat.D24, DepthFormat.D32F);

  /** The formats that more than one API has. */
  public static final List<Params> COMMON_FORMATS =
      of(
          "format",
          DepthFormat.D16,
          DepthFormat.D24,
          DepthFormat.D24S8,
          DepthFormat.D32F,
          DepthFormat.D32FS8);

  public static final List<Params> STENCIL_FORMATS =
      of("format", DepthFormat.D24S8, DepthFormat.D32FS8);

  public static final List<Params> PROJECTIONS =
      of(
          "projection",
          Projection.STANDARD,
          Projection.ZERO_TO_ONE,
          Projection.REVERSED,
          Projection.REVERSED_GL,
          Projection.ORTHOGRAPHIC,
          Projection.LOG,
          Projection.ORTHOGRAPHIC_ZERO_TO_ONE);

  /** One projection for each direction of the depth test. Neither needs clip control. */
  public static final List<Params> DIRECTIONS =
      of("projection", Projection.STANDARD, Projection.REVERSED_GL);

  /** The projections whose depth comes from the rasteriser, and not from a shader. */
  public static final List<Params> RASTER_PROJECTIONS =
      of(
          "projection",
          Projection.STANDARD,
          Projection.ZERO_TO_ONE,
          Projection.REVERSED,
          Projection.REVERSED_GL,
          Projection.ORTHOGRAPHIC,
          Projection.ORTHOGRAPHIC_ZERO_TO_ONE);

  /** One projection for each clip-control mode, and so for each direction of the depth test. */
  public static final List<Params> MAIN_PROJECTIONS =
      of("projection", Projection.STANDARD, Projection.REVERSED);

  public static final List<Params> TRANSFORMS = of("transform", Transform.values());

  private Axes() {}

  public static List<Params> of(String name, Enum<?>... constants) {
    return Arrays.stream(constants)
        .map(constant -> Params.of(Names.of(constant), name, constant))
        .toList();
  }

  public static List<Params> numbers(String name, String prefix, double... values) {
    return Arrays.stream(values)
        .mapToObj(value -> Params.of(prefix + Numbers.exact(value), name, value))
        .toList();
  }

  public static List<Params> sizes(Size... sizes) {
    return Arrays.stream(sizes).map(size -> Params.of(size.toString(), "size", size)).toList();
  }

  public static Params range(float near, float far) {
    double from = Numbers.typed(near);
    double to = Numbers.typed(far);
    return Params.of(
        "r" + Numbers.exact(from) + "-" + Numbers.exact(to), "rangeNear", from, "rangeFar", to);
  }

  public static Params planes(double near, double far) {
    return Params.of(
        "n" + Numbers.exact(near) + "-f" + Numbers.exact(far), "near", near, "far", far);
  }

  /** Every near with every far. */
  public static List<Params> grid(List<Double> nears, List<Double> fars) {
    return nears.stream().flatMap(near -> fars.stream().map(far -> planes(near, far))).toList();
  }
}
