package dev.depthgauge.reports.html;

import dev.depthgauge.reports.Images;
import dev.depthgauge.reports.content.JudgedRun;
import dev.depthgauge.reports.content.RunTables;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.text.Plain;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Chooses the pictures that go into a page, and holds each distinct one once. */
final class Gallery {
  /** Characters of data URLs that the cases with no finding may add. */
  private static final int SAMPLE_LIMIT = 2 << 20;

  /** The same for findings, lest a driver that fails everything make a page that will not open. */
  private static final int FINDING_LIMIT = 20 << 20;

  private final Path folder;
  private final Map<String, Integer> urls = new LinkedHashMap<>();
  private final Map<String, Map<String, Integer>> byCase = new HashMap<>();
  private long size;

  Gallery(JudgedRun run, Path folder) {
    this.folder = folder;
    Set<String> regressed = run.regressions().keySet();
    Map<Boolean, List<CaseResult>> pictured =
        run.worstFirst().stream()
            .filter(result -> !result.evidence().images().isEmpty())
            .collect(
                Collectors.partitioningBy(
                    result -> result.status().isFinding(true) || regressed.contains(result.id())));
    fill(pictured.getOrDefault(true, List.of()), FINDING_LIMIT);
    fill(pictured.getOrDefault(false, List.of()), SAMPLE_LIMIT);
  }

  /** Takes a case from each family in turn, so that a limit leaves no family without. */
  private void fill(List<CaseResult> cases, int room) {
    long limit = size + room;
    for (CaseResult result : RunTables.acrossFamilies(cases)) {
      if (size < limit) {
        add(result);
      }
    }
  }

  private void add(CaseResult result) {
    Map<String, Integer> kinds = new LinkedHashMap<>();
    Images.of(folder, result)
        .forEach(
            (kind, png) -> {
              String url = "data:image/png;base64," + Base64.getEncoder().encodeToString(png);
              if (urls.putIfAbsent(url, urls.size()) == null) {
                size += url.length();
              }
              kinds.put(Plain.line(kind), urls.get(url));
            });
    byCase.put(result.id(), kinds);
  }

  List<String> urls() {
    return List.copyOf(urls.keySet());
  }

  /** Each kind of picture, and its place among the {@link #urls}. */
  Map<String, Integer> of(CaseResult result) {
    return byCase.getOrDefault(result.id(), Map.of());
  }
}
