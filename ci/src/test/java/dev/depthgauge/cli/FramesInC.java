package dev.depthgauge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.device.Frame;
import dev.depthgauge.device.program.ApiProgram;
import dev.depthgauge.scene.Scene;
import java.io.IOException;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Holds the frames that a C program draws against those of the back end, bit for bit. */
final class FramesInC {
  private static final String PRELUDE =
      """
      #include <math.h>
      #include <stdint.h>
      #include <stdio.h>
      #include <stdlib.h>
      #include <string.h>
      struct frame { int width, height, bits; uint32_t *depth, *ids; };
      static void give_up(const char *why) { puts(why); exit(2); }
      static void driver_error(const char *what) { puts(what); exit(2); }
      static void save(FILE *file, struct frame frame) {
        int head[] = {frame.width, frame.height, frame.bits};
        fwrite(head, 4, 3, file);
        fwrite(frame.depth, 4, frame.width * frame.height, file);
        fwrite(frame.ids, 4, frame.width * frame.height, file);
      }
      """;

  /** A scene, and what the back end read from it. */
  record Drawn(Scene scene, Frame frame) implements Serializable {}

  private FramesInC() {}

  /**
   * Builds one program that renders all the scenes in turn, and runs it.
   *
   * @param environment adds the variables that lead to the back end's driver
   * @return what the program printed
   */
  static Cli requireSameFrames(
      ApiProgram program, List<Drawn> drawn, Path folder, Consumer<Map<String, String>> environment)
      throws IOException {
    assertThat(drawn).isNotEmpty();
    StringBuilder c = new StringBuilder(program.includes()).append(PRELUDE);
    c.append(program.body(drawn.stream().map(Drawn::scene).toList()));
    c.append("int main(void) {\n  FILE *file = fopen(\"frames\", \"wb\");\n  open_device(-1);\n");
    for (int i = 0; i < drawn.size(); i++) {
      c.append("  save(file, render_").append(i).append("());\n");
    }
    Files.writeString(folder.resolve("frames.c"), c + "  return fclose(file);\n}\n");
    ProcessBuilder cc = new ProcessBuilder("cc", "-Wall", "-Werror", "frames.c");
    cc.command().addAll(program.libraries());
    Cli.finish(cc.directory(folder.toFile())).exits(0);
    ProcessBuilder run = new ProcessBuilder(folder.resolve("a.out").toString());
    environment.accept(run.environment());
    Cli printed = Cli.finish(run.directory(folder.toFile())).exits(0);

    IntBuffer words =
        ByteBuffer.wrap(Files.readAllBytes(folder.resolve("frames")))
            .order(ByteOrder.nativeOrder())
            .asIntBuffer();
    for (Drawn each : drawn) {
      Frame frame = each.frame();
      int bits = frame.encoding().floating() ? 0 : frame.encoding().bits();
      assertThat(next(words, 3))
          .as("width, height and bits of %s", each.scene())
          .containsExactly(frame.size().width(), frame.size().height(), bits);
      int pixels = frame.size().pixels();
      assertThat(next(words, pixels)).as("depth of %s", each.scene()).isEqualTo(frame.depth());
      assertThat(next(words, pixels)).as("ids of %s", each.scene()).isEqualTo(frame.ids());
    }
    return printed;
  }

  private static int[] next(IntBuffer words, int count) {
    int[] part = new int[count];
    words.get(part);
    return part;
  }
}
