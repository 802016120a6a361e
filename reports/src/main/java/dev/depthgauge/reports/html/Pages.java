package dev.depthgauge.reports.html;

import dev.depthgauge.result.ResultLines;
import dev.depthgauge.text.InputException;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.TemplateException;
import gg.jte.output.WriterOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Renders the templates, and gives them the styles, scripts and data that they inline. */
public final class Pages {
  private static final String TEMPLATES = "dev.depthgauge.reports.templates";
  private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";

  private Pages() {}

  public static String render(String template, Object model) {
    StringWriter page = new StringWriter();
    render(template, model, page);
    return page.toString();
  }

  static void render(String template, Object model, Writer out) {
    try {
      TemplateEngine.createPrecompiled(
              null, ContentType.Html, Pages.class.getClassLoader(), TEMPLATES)
          .render(template, model, new WriterOutput(out));
    } catch (TemplateException e) {
      // A full disk or an unreadable picture is no fault of the template's.
      if (e.getCause() instanceof UncheckedIOException || e.getCause() instanceof InputException) {
        throw (RuntimeException) e.getCause();
      }
      throw e;
    }
  }

  public static String styles() {
    return resource(UPLOT + "dist/uPlot.min.css") + resource("page.css");
  }

  /** The chart library under its licence, the scripts that all pages share, and a page's own. */
  public static String scripts(List<String> own) {
    return "/* uPlot\n"
        + resource(UPLOT + "LICENSE")
        + "*/\n"
        + resource(UPLOT + "dist/uPlot.iife.min.js")
        + Stream.concat(Stream.of("elements.js", "long-tables.js", "gap-chart.js"), own.stream())
            .map(Pages::resource)
            .collect(Collectors.joining("\n"));
  }

  /** JSON that is safe inside a script element: no text in it can open a tag or a comment. */
  static String json(Object value) {
    return ResultLines.json(value).replace("<", "\\u003c");
  }

  private static String resource(String name) {
    try (InputStream in = Pages.class.getResourceAsStream(name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
