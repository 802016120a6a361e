package dev.depthgauge.device.vulkan.shader;

import static org.lwjgl.util.shaderc.Shaderc.shaderc_compilation_status_success;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_compile_into_preprocessed_text;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_compile_into_spv;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_compiler_initialize;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_compiler_release;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_fragment_shader;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_result_get_bytes;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_result_get_compilation_status;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_result_get_error_message;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_result_release;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_vertex_shader;

import dev.depthgauge.device.ShaderSource;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * A step of the build, which compiles every {@link ShaderVariant} into a folder of classes. Neither
 * it nor shaderc is in the jar. Nothing is optimised, so drivers get the arithmetic as written.
 */
final class ShaderCompiler {
  private static final int HEADER_WORDS = 5;
  private static final int OP_DECORATE = 71;
  private static final int NO_CONTRACTION = 42;

  /** OpFAdd, OpFSub, OpFMul, OpFDiv, and the products from OpVectorTimesScalar to OpDot. */
  private static final Set<Integer> FLOAT_ARITHMETIC =
      Set.of(129, 131, 133, 136, 142, 143, 144, 145, 146, 147, 148);

  private ShaderCompiler() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0], ShaderVariant.class.getPackageName().split("\\.", -1));
    long compiler = shaderc_compiler_initialize();
    try {
      for (ShaderVariant variant : ShaderVariant.all()) {
        compile(compiler, variant, folder);
      }
    } finally {
      shaderc_compiler_release(compiler);
    }
  }

  private static void compile(long compiler, ShaderVariant variant, Path folder)
      throws IOException {
    StringBuilder source = new StringBuilder("#version 450\n");
    variant.defines().forEach(define -> source.append("#define ").append(define).append('\n'));
    source.append(ShaderSource.of(variant.file() + ".glsl"));
    int stage = variant.file().endsWith(".vert") ? shaderc_vertex_shader : shaderc_fragment_shader;
    // Without options the target is Vulkan 1.0.
    byte[] module =
        take(shaderc_compile_into_spv(compiler, source, stage, variant.file(), "main", 0), variant);
    byte[] text =
        take(
            shaderc_compile_into_preprocessed_text(
                compiler, source, stage, variant.file(), "main", 0),
            variant);
    Path file = folder.resolve(variant.resource("spv"));
    Files.createDirectories(file.getParent());
    Files.write(file, withoutContraction(module));
    Files.writeString(
        folder.resolve(variant.resource("glsl")),
        new String(text, StandardCharsets.UTF_8).replaceAll("\\s*\n", "\n"));
  }

  private static byte[] take(long result, ShaderVariant variant) {
    try {
      if (shaderc_result_get_compilation_status(result) != shaderc_compilation_status_success) {
        throw new IllegalStateException(variant + ": " + shaderc_result_get_error_message(result));
      }
      ByteBuffer output = Objects.requireNonNull(shaderc_result_get_bytes(result));
      byte[] bytes = new byte[output.remaining()];
      output.get(bytes);
      return bytes;
    } finally {
      shaderc_result_release(result);
    }
  }

  /**
   * Marks all float arithmetic NoContraction. Without it a driver may reassociate, and multiply the
   * two matrices first, which Vulkan's intervals do not allow for. GLSL's {@code precise} says the
   * same, but only of what goes into the variables that have it.
   */
  private static byte[] withoutContraction(byte[] module) {
    int[] words = new int[module.length / 4];
    ByteBuffer.wrap(module).order(ByteOrder.nativeOrder()).asIntBuffer().get(words);
    List<Integer> results = new ArrayList<>();
    int decorations = words.length;
    for (int at = HEADER_WORDS; at < words.length; at += words[at] >>> 16) {
      int opcode = words[at] & 0xffff;
      if (opcode == OP_DECORATE) {
        decorations = Math.min(decorations, at);
      } else if (FLOAT_ARITHMETIC.contains(opcode)) {
        results.add(words[at + 2]);
      }
    }
    ByteBuffer bytes = ByteBuffer.allocate(4 * (words.length + 3 * results.size()));
    IntBuffer marked = bytes.order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
    marked.put(words, 0, decorations);
    results.forEach(result -> marked.put(3 << 16 | OP_DECORATE).put(result).put(NO_CONTRACTION));
    marked.put(words, decorations, words.length - decorations);
    return bytes.array();
  }
}
