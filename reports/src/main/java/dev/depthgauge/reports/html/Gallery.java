package dev.depthgauge.reports.html;

import dev.depthgauge.reports.content.GroupedRun;
import dev.depthgauge.reports.content.Images;
import dev.depthgauge.reports.content.JudgedRun;
import dev.depthgauge.reports.content.LazyList;
import dev.depthgauge.reports.content.RunTables;
import dev.depthgauge.reports.findings.FindingGroup;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.text.Plain;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32C;

/**
 * Chooses the pictures that go into a page, each distinct one once. It holds none: a picture is
 * read again when the page is written.
 */
final class Gallery {
  /** The bytes of a page, which a mail or a CI system's viewer should still take. */
  private static final long PAGE_LIMIT = 7_600_000;

  /** About what a case adds to the page without its pictures. */
  private static final long CASE_BYTES = 900;

  /** The room for pictures in a run so large that its page is past the limit anyway. */
  private static final long LEAST_ROOM = 4_000_000;

  /** The most that the cases with no finding may add, and what the findings must leave them. */
  private static final long MOST_FOR_SAMPLES = 2 << 20;

  private static final long LEAST_FOR_SAMPLES = 400_000;

  private record Source(CaseResult result, String kind) {}

  private final Path folder;
  private final List<Source> sources = new ArrayList<>();
  private final Map<String, Integer> placeByHash = new HashMap<>();
  private final Map<String, Map<String, Integer>> byCase = new HashMap<>();
  private long size;

  Gallery(JudgedRun run, GroupedRun groups, Path folder) {
    this.folder = folder;
    Set<String> regressed = run.regressions().keySet();
    Map<Boolean, List<CaseResult>> pictured =
        run.worstFirst().stream()
            .filter(result -> !result.evidence().images().isEmpty())
            .collect(
                Collectors.partitioningBy(
                    result -> result.status().isFinding(true) || regressed.contains(result.id())));
    long room = Math.max(LEAST_ROOM, PAGE_LIMIT - CASE_BYTES * run.results().cases().size());
    fill(
        Stream.concat(groups.regressions().stream(), groups.findings().stream())
            .map(FindingGroup::example)
            .toList(),
        room - LEAST_FOR_SAMPLES);
    fill(pictured.getOrDefault(true, List.of()), room - LEAST_FOR_SAMPLES);
    fill(pictured.getOrDefault(false, List.of()), Math.min(room, size + MOST_FOR_SAMPLES));
  }

  /** Takes a case from each family in turn, so that a limit leaves no family without. */
  private void fill(List<CaseResult> cases, long limit) {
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
              String hash = hash(png);
              if (placeByHash.putIfAbsent(hash, sources.size()) == null) {
                sources.add(new Source(result, kind));
                size += 4L * png.length / 3;
              }
              kinds.put(Plain.line(kind), placeByHash.get(hash));
            });
    byCase.put(result.id(), kinds);
  }

  /** Two checksums and the length, as a cryptographic hash would slow every start. */
  private static String hash(byte[] png) {
    CRC32C crc = new CRC32C();
    crc.update(png);
    return png.length + " " + crc.getValue() + " " + Arrays.hashCode(png);
  }

  /** A picture as a data URL; empty if its file is not there. */
  static String url(Path folder, CaseResult result, String kind) {
    return Images.one(folder, result, kind)
        .map(png -> "data:image/png;base64," + Base64.getEncoder().encodeToString(png))
        .orElse("");
  }

  List<String> urls() {
    return new LazyList<>(sources, source -> url(folder, source.result, source.kind));
  }

  /** Each kind of picture, and its place among the {@link #urls}. */
  Map<String, Integer> of(CaseResult result) {
    return byCase.getOrDefault(result.id(), Map.of());
  }
}
