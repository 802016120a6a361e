package dev.depthgauge.reports.html;

import dev.depthgauge.reports.FightGrid;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Results;
import dev.depthgauge.text.InputException;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;

/** The {@code report.html} of one run. */
public record RunPage(Results results, Path folder) {
  public String html() {
    StringOutput page = new StringOutput();
    TemplateEngine.createPrecompiled(
            null, ContentType.Html, null, "dev.depthgauge.reports.html.templates")
        .render("run.jte", this, page);
    return page.toString();
  }

  public List<FightGrid> grids() {
    return FightGrid.of(results.cases());
  }

  /** A case's picture of its fights as a data URL; empty if it has none. */
  public String fights(CaseResult result) {
    String path = result.evidence().images().get("fights");
    try {
      return path == null
          ? ""
          : "data:image/png;base64,"
              + Base64.getEncoder().encodeToString(Files.readAllBytes(folder.resolve(path)));
    } catch (IOException e) {
      throw InputException.cannot("read", folder, e);
    }
  }
}
