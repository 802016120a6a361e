package dev.depthgauge.device.program;

import dev.depthgauge.scene.Scene;
import java.util.List;

/**
 * The part of a C reproduction that talks to one API. The writer of the whole file puts these
 * before it:
 *
 * <pre>
 * #include &lt;math.h&gt;, &lt;stdint.h&gt;, &lt;stdio.h&gt;, &lt;stdlib.h&gt; and &lt;string.h&gt;
 * struct frame { int width, height, bits; uint32_t *depth, *ids; };
 * static void give_up(const char *why);         exits 2: no device, or it lacks something
 * static void driver_error(const char *what);   exits: the driver refused a valid command
 * </pre>
 *
 * A {@code struct frame} holds what the back end's {@code Frame} holds, row by row from the lower
 * left. Its depths are fixed-point codes of {@code bits} bits, or the bits of a float32 if {@code
 * bits} is 0.
 */
public interface ApiProgram {
  /** The preprocessor lines for the API's headers. */
  String includes();

  /**
   * C that makes the calls that the back end makes for these scenes, and only those that they need.
   * It defines {@code static void open_device(int index)}, which prints "renderer: " and the name
   * on a line, and takes the usual device for an index of -1; and for each scene, counted from 0,
   * {@code static struct frame render_N(void)}. It must call both of the functions above.
   */
  String body(List<Scene> scenes);

  /** What goes after {@code cc repro.c}. */
  List<String> libraries();
}
