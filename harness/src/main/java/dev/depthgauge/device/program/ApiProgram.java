package dev.depthgauge.device.program;

import dev.depthgauge.scene.Scene;
import java.util.List;

/**
 * The part of a C reproduction that talks to one API. {@code CProgram} puts these before it:
 *
 * <pre>
 * #include &lt;math.h&gt;, &lt;stdint.h&gt;, &lt;stdio.h&gt;, &lt;stdlib.h&gt; and &lt;string.h&gt;
 * enum { X = ..., Y = ... };                    the pixel to read
 * struct pixel { double depth; uint32_t id; };  a fixed-point depth is code / (2^bits - 1.0)
 * static void give_up(const char *why);         exits 2: no device, or it lacks something
 * static void driver_error(const char *what);   exits: the driver refused a valid command
 * </pre>
 */
public interface ApiProgram {
  /** The preprocessor lines for the API's headers. */
  String includes();

  /**
   * C that makes the calls that the back end makes for these scenes, and only those that they need.
   * It defines {@code static void open_device(int index)}, which prints "renderer: " and the name
   * on a line, and takes the usual device for an index of -1; and for each scene, counted from 0,
   * {@code static struct pixel render_N(void)}. It must call both of the functions above.
   */
  String body(List<Scene> scenes);

  /** What goes after {@code cc repro.c}. */
  List<String> libraries();
}
