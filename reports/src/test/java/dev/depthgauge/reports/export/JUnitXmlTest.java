package dev.depthgauge.reports.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.reports.SampleRun;
import dev.depthgauge.reports.content.JudgedRun;
import dev.depthgauge.reports.gate.Change;
import dev.depthgauge.reports.gate.Verdict;
import dev.depthgauge.result.Results;
import dev.depthgauge.result.Status;
import java.io.ByteArrayInputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class JUnitXmlTest {
  private static final String RED = "//testcase[failure or error]/@name";

  @TempDir Path folder;

  private static List<String> select(Results results, Verdict verdict, String path)
      throws Exception {
    StringWriter text = new StringWriter();
    JUnitXml.write(new JudgedRun(results, verdict), text);
    byte[] xml = text.toString().getBytes(StandardCharsets.UTF_8);
    Document document =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(xml));
    NodeList nodes =
        (NodeList)
            XPathFactory.newInstance().newXPath().evaluate(path, document, XPathConstants.NODESET);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> nodes.item(i).getTextContent())
        .toList();
  }

  private Results oneOfEachStatus(boolean strict) {
    return SampleRun.run(
        folder,
        SampleRun.header("llvmpipe", "unorm32", "256x256", strict),
        Arrays.stream(Status.values())
            .map(status -> SampleRun.of("a/b/" + status).is(status, "why"))
            .toList());
  }

  @Test
  void findingsFailWithTheirRerunCommandsAndTheTotalsAddUp() throws Exception {
    Results results = oneOfEachStatus(false);

    assertThat(select(results, null, RED)).containsExactly("a/b/fail", "a/b/timeout", "a/b/crash");
    assertThat(select(results, null, "//failure"))
        .containsExactly(
            "FAIL a/b/fail: why\n  rerun: depthgauge run a/b/fail\n  repro: depthgauge repro a/b/fail");
    assertThat(select(results, null, "//skipped/@message")).containsExactly("why");
    assertThat(select(results, null, "//testcase/@time")).containsOnly("0.250");
    assertThat(
            select(
                results,
                null,
                "//testsuite[@tests=6][@failures=1][@errors=2][@skipped=1][@time=1.5]/@timestamp"))
        .containsExactly("2026-01-05T10:00:00");
  }

  @Test
  void aWarningFailsUnderStrict() throws Exception {
    assertThat(select(oneOfEachStatus(true), null, RED)).contains("a/b/warn");
  }

  @Test
  void theReasonOfASkipIsItsTextAsWellAsItsMessage() throws Exception {
    Results results = oneOfEachStatus(false);

    assertThat(select(results, null, "//skipped/text()"))
        .singleElement()
        .asString()
        .isNotBlank()
        .startsWith(select(results, null, "//skipped/@message").get(0));
  }

  @Test
  void anUnfinishedRunFails() throws Exception {
    Results cut = new Results(oneOfEachStatus(false).header(), List.of(), "the disk was full");

    assertThat(select(cut, null, "//testcase[@name='run']/failure/@message"))
        .containsExactly("the run is unfinished: the disk was full");
  }

  @Test
  void withABaselineExactlyTheRegressionsFail() throws Exception {
    Results whole = oneOfEachStatus(true);
    Results cut = new Results(whole.header(), whole.cases(), "killed");
    List<Change> changes =
        List.of(
            new Change(Change.Kind.REGRESSION, "run", "status", "finished", "unfinished", 4),
            new Change(Change.Kind.REGRESSION, "a/b/old", "status", "pass", "gone", 3),
            new Change(Change.Kind.REGRESSION, "a/b/skip", "status", "pass", "skip", 2),
            new Change(Change.Kind.REGRESSION, "a/b/pass", "biasSteps", "0", "4", 1),
            new Change(Change.Kind.NEW, "a/b/timeout", "status", "absent", "timeout", 0));
    Verdict verdict = SampleRun.verdict(changes, Set.of("a/b/fail", "a/b/crash"));

    assertThat(select(cut, verdict, RED))
        .containsExactlyInAnyOrder("run", "a/b/old", "a/b/skip", "a/b/pass");
    assertThat(select(cut, verdict, "//testcase[@name='a/b/pass']/failure/@message"))
        .containsExactly("regression: biasSteps 0 -> 4");
    assertThat(select(cut, verdict, "//testcase[@name='a/b/fail']/system-out").get(0))
        .startsWith("known failure");
  }

  @Test
  void hostileTextStaysText() throws Exception {
    Results results = SampleRun.run(folder, SampleRun.NASTY, SampleRun.nasty());

    assertThat(select(results, null, RED)).containsExactly(SampleRun.NASTY_SHOWN);
    assertThat(select(results, null, "//property[@name='renderer']/@value"))
        .containsExactly(SampleRun.NASTY_SHOWN + " [software renderer]");
  }
}
