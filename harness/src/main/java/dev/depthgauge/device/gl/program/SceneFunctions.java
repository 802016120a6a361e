package dev.depthgauge.device.gl.program;

import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.gl.call.ContextDescription;
import dev.depthgauge.device.gl.command.FrameLayout;
import dev.depthgauge.device.gl.command.Packing;
import dev.depthgauge.device.gl.command.ReadRoute;
import dev.depthgauge.device.gl.command.ReadValues;
import dev.depthgauge.device.gl.command.SceneCalls;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.scene.Read;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.text.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a C function for each scene, which makes its calls and decodes its frame. */
final class SceneFunctions {
  /**
   * The back end stores 256 depths to find how a driver widens codes, which is too long for a bug
   * report. This one, near 0.2, is enough for the ways that have a name. With 24 bits, whichever
   * code it is rounded to, the word's lowest byte is 0x33 if the driver is exact, 0x00 if it
   * shifts, 0x40 if it divides in float32, 0x80 if it multiplies in float32, and 0xc0 if the buffer
   * is finer than its name.
   */
  private static final double PROBE_DEPTH = 0x1.99999ep-3;

  private final DeviceInfo device;
  private final Declarations declarations;
  private final Functions functions;
  private final CPrinter printer;
  private final SceneCalls calls;

  /** The variable that holds the widening of each route that has been probed. */
  private final Map<ReadRoute, String> widenings = new HashMap<>();

  SceneFunctions(DeviceInfo device, Declarations declarations, CPrinter printer) {
    this.device = device;
    this.declarations = declarations;
    this.printer = printer;
    functions = new Functions(declarations);
    calls = new SceneCalls(printer, ContextDescription.of(device));
  }

  /** Adds {@code static struct frame NAME(void)}. The functions must be called in this order. */
  void add(String name, Scene scene) {
    printer.beginFunction();
    String widening =
        FrameLayout.needsProbe(scene.readback(), storage(scene.target()))
            ? widenings.computeIfAbsent(ReadRoute.of(scene), route -> probe(route, scene.size()))
            : "EXACT";
    FrameLayout layout = render(scene);
    Size size = layout.size();
    Encoding encoding = layout.encoding();
    ReadValues ids = layout.ids();
    printer.add(
        String.format(
            Locale.ROOT,
            "return (struct frame){%d, %d, %d, %s, %s};",
            size.width(),
            size.height(),
            encoding.floating() ? 0 : encoding.bits(),
            depth(layout, widening),
            ids == null ? "calloc(" + size.pixels() + ", 4)" : unpacked(ids, size)),
        true);
    functions.add("static struct frame " + name + "(void)", printer.endFunction());
  }

  String text() {
    return functions.text();
  }

  private FrameLayout render(Scene scene) {
    return calls.render(scene, scene.targets().stream().map(this::storage).toList());
  }

  /**
   * What the device granted to a texture of the target's format. A format that it refused is taken
   * as named, so that the program can show the refusal.
   */
  private Encoding storage(Target target) {
    String granted = device.formats().get(Names.of(target.format()));
    return Stream.concat(
            Stream.of(Encoding.FLOAT32), IntStream.rangeClosed(1, 32).mapToObj(Encoding::fixed))
        .filter(encoding -> encoding.toString().equals(granted))
        .findFirst()
        .orElse(target.format().encoding());
  }

  /**
   * Adds a function that probes a route, calls it, and gives the variable that holds its answer.
   *
   * @param size that of the frame, so that the two reads can share some of their text
   */
  private String probe(ReadRoute route, Size size) {
    String variable = declarations.newName("widening");
    declarations.variable("enum widening", variable);
    Scene scene =
        new Scene(
            List.of(new Target(size, route.format(), 1).with(Target.Colour.NONE)),
            Camera.atOrigin(Lens.of(Projection.ORTHOGRAPHIC, -1, 1, 1)),
            List.of(Clear.of(Slice.FIRST, PROBE_DEPTH)),
            false,
            new Read(Slice.FIRST, route.path(), 0));
    printer.beginFunction();
    FrameLayout layout = render(scene);
    printer.add(
        "return widening_of(" + words(layout) + "[0], " + layout.storage().bits() + ");", true);
    functions.add(
        "/* Not part of the fault: reads back a known depth, to learn how to decode the frame. */\n"
            + "static enum widening probe_"
            + variable
            + "(void)",
        printer.endFunction());
    printer.add(variable + " = probe_" + variable + "();", true);
    return variable;
  }

  // These three spell what FrameLayout's decodeDepth and decodeIds do.

  private static String depth(FrameLayout layout, String widening) {
    int bits = layout.storage().bits();
    int count = layout.size().pixels();
    return layout.depthForm() == FrameLayout.DepthForm.AS_READ || bits == 32
        ? words(layout)
        : "to_codes(" + words(layout) + ", " + count + ", " + bits + ", " + widening + ")";
  }

  private static String words(FrameLayout layout) {
    String values = unpacked(layout.depth(), layout.size());
    return layout.depthForm() == FrameLayout.DepthForm.SAMPLED_FLOAT
        ? "to_words(" + values + ", " + layout.size().pixels() + ")"
        : values;
  }

  private static String unpacked(ReadValues values, Size size) {
    Packing packing = values.packing();
    return packing == Packing.WORD
        ? values.buffer().role()
        : String.format(
            Locale.ROOT,
            "unpack(%s, %d, %d, %d, 0x%x)",
            values.buffer().role(),
            size.pixels(),
            packing.bytesPerPixel(),
            packing.lowestBit(),
            packing.mask());
  }
}
