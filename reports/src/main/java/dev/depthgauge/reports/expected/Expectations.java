package dev.depthgauge.reports.expected;

import dev.depthgauge.reports.words.Words;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Results;
import dev.depthgauge.result.Shard;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What the files of {@code --fails}, {@code --flakes} and {@code --skips} say of each case. */
public final class Expectations {
  private final List<Path> files;
  private final boolean listsFailures;
  private final Map<String, ExpectedFailure> failures = new LinkedHashMap<>();
  private final List<Listing> ignored = new ArrayList<>();
  private final PatternList flakes;
  private final PatternList skips;

  /** Reads the files. */
  public Expectations(List<Path> failsFiles, List<Path> flakesFiles, List<Path> skipsFiles) {
    files = Stream.of(failsFiles, flakesFiles, skipsFiles).flatMap(List::stream).toList();
    listsFailures = !failsFiles.isEmpty();
    for (Listing line : read(Listing.Kind.FAILS, failsFiles)) {
      ExpectedFailure.parse(line).ifPresentOrElse(this::add, () -> ignored.add(line));
    }
    flakes = new PatternList(read(Listing.Kind.FLAKES, flakesFiles));
    skips = new PatternList(read(Listing.Kind.SKIPS, skipsFiles));
  }

  public static Expectations none() {
    return new Expectations(List.of(), List.of(), List.of());
  }

  private static List<Listing> read(Listing.Kind kind, List<Path> files) {
    return files.stream().distinct().flatMap(file -> ListFile.read(kind, file).stream()).toList();
  }

  private void add(ExpectedFailure failure) {
    ExpectedFailure earlier = failures.putIfAbsent(failure.listing().text(), failure);
    if (earlier != null && earlier.status() != failure.status()) {
      throw failure
          .listing()
          .refusal(
              failure.listing().text()
                  + " is listed as "
                  + ExpectedFailure.spell(failure.status())
                  + " here, and as "
                  + ExpectedFailure.spell(earlier.status())
                  + " at "
                  + earlier.listing().place());
    }
  }

  /** All the files; empty if no list was given. */
  public List<Path> files() {
    return files;
  }

  /** Whether {@code --fails} was given, even with an empty file. */
  public boolean listsFailures() {
    return listsFailures;
  }

  public Optional<ExpectedFailure> failure(String id) {
    return Optional.ofNullable(failures.get(id));
  }

  public Optional<Listing> flake(String id) {
    return flakes.matching(id).findFirst();
  }

  public Optional<Listing> skip(String id) {
    return skips.matching(id).findFirst();
  }

  /** What became of each entry in a run. A shard leaves out the failures of other shards. */
  public List<ListingUse> usesIn(Results results) {
    Shard shard = results.header().selection().shard();
    Map<Listing, List<CaseResult>> matched = new LinkedHashMap<>();
    Stream.of(
            failures.values().stream()
                .map(ExpectedFailure::listing)
                .filter(listing -> shard.holds(listing.text())),
            flakes.listings().stream(),
            skips.listings().stream())
        .flatMap(listings -> listings)
        .forEach(listing -> matched.put(listing, new ArrayList<>()));
    for (CaseResult result : results.cases()) {
      String id = result.id();
      Stream.of(
              failure(id).map(ExpectedFailure::listing).stream(),
              flakes.matching(id),
              skips.matching(id))
          .flatMap(listings -> listings)
          .forEach(
              listing -> matched.computeIfAbsent(listing, key -> new ArrayList<>()).add(result));
    }
    List<ListingUse> uses = new ArrayList<>();
    matched.forEach((listing, cases) -> uses.add(new ListingUse(listing, cases)));
    return uses;
  }

  /** A sentence about the lines whose status means nothing here, if there are any. */
  public Optional<String> aboutIgnoredLines() {
    return ignored.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Only Fail, Warn, Crash and Timeout can be expected, so these lines are ignored: "
                + Words.list(ignored.stream().map(Listing::place).toList(), 10)
                + ".");
  }
}
