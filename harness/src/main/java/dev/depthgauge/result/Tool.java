package dev.depthgauge.result;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;

/** The build of depthgauge that made a result. */
public record Tool(String version, String commit) {
  public static Tool current() {
    Properties build = new Properties();
    try (InputStream in = Tool.class.getResourceAsStream("build.properties")) {
      build.load(Objects.requireNonNull(in, "build.properties"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String commit = build.getProperty("commit", "");
    // A build outside a git checkout leaves the placeholder unfilled.
    return new Tool(
        build.getProperty("version", ""),
        commit.matches("[0-9a-f]+(-dirty)?") ? commit : "unknown");
  }

  @Override
  public String toString() {
    return version + " (commit " + commit + ")";
  }
}
