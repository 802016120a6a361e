package dev.depthgauge.cli.listing;

import dev.depthgauge.api.Api;
import dev.depthgauge.cases.Case;
import dev.depthgauge.cli.common.CaseSelection;
import dev.depthgauge.cli.common.Console;
import dev.depthgauge.cli.common.Exit;
import dev.depthgauge.result.Shard;
import dev.depthgauge.text.InputException;
import java.util.LinkedHashMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code depthgauge list}. */
@Command(
    name = "list",
    description = "Prints case ids, one on each line. It needs no device.",
    footer = {
      "  depthgauge list --suite smoke",
      "  depthgauge list 'fight/*/d16/*'",
      "  depthgauge list --rules"
    })
public final class ListCommand implements Callable<Integer> {
  private final Console console;

  @Mixin CaseSelection selection = new CaseSelection();

  @Option(names = "--shard", paramLabel = "I/N", description = "Only the cases of this shard.")
  Shard shard = Shard.WHOLE;

  @Option(names = "--api", paramLabel = "API", description = "gl (default), gles or vulkan.")
  Api api = Api.GL;

  @Option(names = "--rules", description = "Print each family with its rule, in place of the ids.")
  boolean rules;

  public ListCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (selection.fitsDevice()) {
      throw new InputException(
          "list opens no device, so it cannot fit a soak to one. Name what the device lacks, as in"
              + " --without d24,d24s8,blit; `run --fit-device` prints that list");
    }
    Stream<Case> cases = selection.cases(api).stream().filter(item -> shard.holds(item.id()));
    Stream<String> lines =
        rules
            ? cases
                .collect(
                    Collectors.groupingBy(
                        item -> item.rule(api), LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(
                    family ->
                        family.getKey().family()
                            + " ("
                            + family.getValue()
                            + ")  "
                            + family.getKey().spec()
                            + "\n  "
                            + family.getKey().text())
            : cases.map(Case::id);
    console.print(lines.map(line -> line + "\n").collect(Collectors.joining()));
    return Exit.FINE;
  }
}
