package dev.depthgauge.reports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.reports.expected.Expectations;
import dev.depthgauge.reports.gate.Gate;
import dev.depthgauge.result.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How the reports show the reasons in lists of what to expect. */
class ListedCasesTest {
  private static final String LINK = "https://example.org/issues/7?a=1&b=2";

  @TempDir Path folder;

  private List<Document> pages(String fails) throws IOException {
    Path list = Files.writeString(folder.resolve("fails.txt"), fails);
    Results results = SampleRun.run(folder, "llvmpipe", SampleRun.mixture());
    Gate gate = new Gate(null, new Expectations(List.of(list), List.of(), List.of()), false);
    Reports.write(folder, results, gate.judge(results, folder));
    Outputs outputs = new Outputs(folder);
    return List.of(outputs.html("report.html"), outputs.markdown("summary.md"));
  }

  @Test
  void aReasonIsShownWithItsLinkAndAnEntryThatMatchesNothingIsNamed() throws IOException {
    for (Document page :
        pages("# Truncated (see " + LINK + ").\ndepth/slope/d16,Fail\n\nno/such/case,Fail\n")) {
      assertThat(page.text()).contains("No unexpected finding", "Truncated (see " + LINK + ").");
      assertThat(page.select("a[href^=http]").eachAttr("href")).containsExactly(LINK);
      assertThat(Outputs.rows(page)).contains(folder.resolve("fails.txt") + ":4 | no/such/case");
    }
  }

  @Test
  void aReasonStaysText() throws IOException {
    String hostile = "- <img src=u> [a](javascript:u) *b* https://example.org/\"><em>c</em> `d`";
    for (Document page : pages("# " + hostile + "\ndepth/slope/d16,Fail\n")) {
      assertThat(page.text()).contains(hostile);
      assertThat(page.select("img, em, :not(pre) > code, a[href^=javascript]")).isEmpty();
      assertThat(page.select("a[href^=http]").eachAttr("href"))
          .containsExactly("https://example.org/");
    }
  }
}
