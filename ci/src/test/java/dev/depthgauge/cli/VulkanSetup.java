package dev.depthgauge.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Results;
import dev.depthgauge.result.ResultsReader;
import dev.depthgauge.result.Status;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The loader's variables that choose a driver or a layer. Each skips a test if that is missing. */
final class VulkanSetup {
  private static final String VALIDATION = "VK_LAYER_KHRONOS_validation";
  private static final String TEST_LAYER = "VK_LAYER_DEPTHGAUGE_test";

  private static final Path SYSTEM_LAYERS = Path.of("/usr/share/vulkan/explicit_layer.d");

  private static Cli lavapipe;

  private VulkanSetup() {}

  static void assumeLavapipe() {
    if (lavapipe == null) {
      lavapipe = Cli.run("devices", "--api", "vulkan", "--device", "lavapipe");
    }
    assumeTrue(lavapipe.exit() == 0, lavapipe.err());
  }

  static Results run(
      int exit, Map<String, String> environment, String device, Path out, String... more) {
    Stream<Object> fixed = Stream.of("run", "--api", "vulkan", "--device", device, "--out", out);
    Cli.runWith(environment, Stream.concat(fixed, Arrays.stream(more)).toArray()).exits(exit);
    return ResultsReader.read(out);
  }

  /**
   * The findings that lavapipe's three defects do not explain. Its blits copy both depth and
   * stencil whichever is named, its resolves write layer 0 whichever is named, and its average is
   * sample 0.
   */
  static List<String> unexplainedOnLavapipe(Results results) {
    return results.cases().stream()
        .filter(result -> result.status().isFinding(true))
        .filter(
            result ->
                result.status() != Status.FAIL
                    || !result
                        .id()
                        .matches("copy/(blit-aspect|resolve-layer|resolve/.*/average)/.*"))
        .map(CaseResult::describe)
        .toList();
  }

  static Map<String, String> swiftShader() {
    Path manifest = Path.of("/usr/lib/chromium/vk_swiftshader_icd.json");
    assumeTrue(
        Files.exists(manifest), "chromium-common, which holds SwiftShader, is not installed");
    return Map.of("VK_ICD_FILENAMES", manifest.toString());
  }

  static void assumeCompiler() {
    Cli.assumeCommand("cc");
    assumeTrue(
        Files.exists(Path.of("/usr/include/vulkan/vk_layer.h")), "libvulkan-dev is not installed");
  }

  /** Builds {@code layer.c} into a folder. */
  static void buildLayer(Path folder) throws IOException {
    assumeCompiler();
    for (String file : List.of("layer.c", "calls.h")) {
      try (InputStream source = VulkanSetup.class.getResourceAsStream("/vulkan/" + file)) {
        Files.copy(source, folder.resolve(file));
      }
    }
    Cli.finish(
            new ProcessBuilder("cc", "-shared", "-fPIC", "layer.c", "-o", "layer.so")
                .directory(folder.toFile()))
        .exits(0);
    Files.writeString(
        folder.resolve("layer.json"),
        """
        {"file_format_version": "1.1.0", "layer": {"name": "%s", "type": "GLOBAL",
         "library_path": "./layer.so", "api_version": "1.3.0", "implementation_version": "1",
         "description": "for tests"}}
        """
            .formatted(TEST_LAYER));
  }

  /** The layer that was built into a folder, in some of the modes that its source lists. */
  static Map<String, String> layer(Path folder, String mode) {
    return Map.of(
        "VK_ADD_LAYER_PATH",
        folder.toString(),
        "VK_INSTANCE_LAYERS",
        TEST_LAYER,
        "DEPTHGAUGE_TEST_LAYER",
        mode);
  }

  /**
   * Makes lavapipe the only driver, and one that is not conformant, as MoltenVK. Its manifest has
   * the loader hide it from an instance that does not ask for such drivers, and the layer that was
   * built into the folder gives it the portability subset. The Khronos layer stands above that one,
   * so it holds the application to the subset's rules, and logs its errors.
   *
   * @param mode "portability", and any other modes of the layer
   */
  static Map<String, String> portabilityDriver(Path folder, String mode, Path log)
      throws IOException {
    Path manifest =
        Files.writeString(
            log.resolveSibling("portability_icd.json"),
            """
            {"file_format_version": "1.0.1", "ICD": {"library_path": "libvulkan_lvp.so",
             "api_version": "1.1.0", "is_portability_driver": true}}
            """);
    Map<String, String> all = new HashMap<>(validated(Map.of(), log));
    all.put("VK_ICD_FILENAMES", manifest.toString());
    // Some loaders stack layers in the order in which they find them, and others as they are named.
    all.put("VK_LAYER_PATH", SYSTEM_LAYERS + ":" + folder);
    all.put("VK_INSTANCE_LAYERS", VALIDATION + ":" + TEST_LAYER);
    all.put("DEPTHGAUGE_TEST_LAYER", mode);
    return all;
  }

  /** Runs a test's class in a new JVM, since a process has one loader and one set of variables. */
  static Cli runMain(Class<?> main, Map<String, String> environment, Object... arguments) {
    ProcessBuilder process = Cli.process(environment, arguments);
    process.command().replaceAll(word -> word.equals(Main.class.getName()) ? main.getName() : word);
    return Cli.finish(process).exits(0);
  }

  /** Adds the Khronos layer, with synchronisation checks, below any other. It logs its errors. */
  static Map<String, String> validated(Map<String, String> others, Path log) throws IOException {
    assumeTrue(
        Files.exists(SYSTEM_LAYERS.resolve("VkLayer_khronos_validation.json")),
        "vulkan-validationlayers is not installed");
    Path settings =
        Files.writeString(
            log.resolveSibling("vk_layer_settings.txt"),
            """
            khronos_validation.debug_action = VK_DBG_LAYER_ACTION_LOG_MSG
            khronos_validation.report_flags = error
            khronos_validation.log_filename = %s
            khronos_validation.enables = VK_VALIDATION_FEATURE_ENABLE_SYNCHRONIZATION_VALIDATION_EXT
            """
                .formatted(log));
    Map<String, String> all = new HashMap<>(others);
    all.merge("VK_INSTANCE_LAYERS", VALIDATION, (above, below) -> above + ":" + below);
    all.put("VK_LAYER_SETTINGS_PATH", settings.toString());
    return all;
  }
}
