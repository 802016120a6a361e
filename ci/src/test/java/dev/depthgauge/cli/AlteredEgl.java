package dev.depthgauge.cli;

import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.ResultsReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** llvmpipe behind {@code altered-egl.c}, which lists the ways in which it can be altered. */
record AlteredEgl(Path library) {
  static AlteredEgl build(Path folder) throws IOException {
    Cli.assumeDriver("llvmpipe");
    Cli.assumeCommand("cc");
    copySources(folder);
    ProcessBuilder cc = new ProcessBuilder("cc", "-shared", "-fPIC", "altered-egl.c");
    cc.command().addAll(List.of("-o", "altered.so", "-Wl,--no-as-needed", "-lEGL"));
    Cli.finish(cc.directory(folder.toFile())).exits(0);
    return new AlteredEgl(folder.resolve("altered.so"));
  }

  static void copySources(Path folder) throws IOException {
    for (String name : List.of("altered-egl.c", "reset.h", "strict.h")) {
      try (InputStream source = AlteredEgl.class.getResourceAsStream(name)) {
        Files.copy(source, folder.resolve(name));
      }
    }
  }

  /** The variables that put it in force, in a map that can take more. */
  Map<String, String> environment(String how) {
    return new HashMap<>(
        Map.of("ALTERED", how, "JAVA_TOOL_OPTIONS", "-Dorg.lwjgl.egl.libname=" + library));
  }

  /** The results of a command, whose words are split at spaces, on small frames. */
  List<CaseResult> results(Map<String, String> environment, String command) throws IOException {
    Path out = Files.createTempDirectory(library.getParent(), "out");
    Stream<Object> fixed = Stream.of("--size", "64x64", "--device", "llvmpipe", "--out", out);
    Cli.runWith(environment, Stream.concat(Stream.of(command.split(" ")), fixed).toArray());
    return ResultsReader.read(out).cases();
  }
}
