package dev.depthgauge.cli.run;

import dev.depthgauge.api.Api;
import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.CaseOutput;
import dev.depthgauge.reports.expected.Expectations;
import dev.depthgauge.result.Rule;
import dev.depthgauge.result.Status;
import java.util.List;
import java.util.Map;

/** Stands in for a case that {@code --skips} matches, so that its skip has its place in the run. */
record LeftOutCase(
    String id, List<String> command, Rule rule, Map<String, Object> params, String message)
    implements Case {

  /** The case itself, unless a list leaves it out. */
  static Case orRun(Case item, Expectations lists, Api api) {
    return lists
        .skip(item.id())
        .<Case>map(
            listing ->
                new LeftOutCase(
                    item.id(),
                    List.copyOf(item.command()),
                    item.rule(api),
                    CaseOutput.plainParams(item),
                    listing.skipMessage()))
        .orElse(item);
  }

  @Override
  public Rule rule(Api api) {
    return rule;
  }

  @Override
  public void run(CaseContext context) {
    context.record().report(Status.SKIP, message);
  }
}
