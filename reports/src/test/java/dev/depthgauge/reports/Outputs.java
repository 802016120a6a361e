package dev.depthgauge.reports;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Reads what the reports wrote, with parsers that are not ours. */
public record Outputs(Path folder) {
  public Document html(String name) throws IOException {
    return Jsoup.parse(folder.resolve(name));
  }

  public JsonNode embedded(String name, String id) throws IOException {
    return new ObjectMapper().readTree(html(name).getElementById(id).data());
  }

  /** The Markdown, rendered. */
  public Document markdown(String name) throws IOException {
    List<Extension> tables = List.of(TablesExtension.create());
    return Jsoup.parse(
        HtmlRenderer.builder()
            .extensions(tables)
            .build()
            .render(
                Parser.builder()
                    .extensions(tables)
                    .build()
                    .parse(Files.readString(folder.resolve(name)))));
  }

  public List<Map<String, String>> csv(String name) throws IOException {
    return new CsvMapper()
        .readerForMapOf(String.class)
        .with(CsvSchema.emptySchema().withHeader())
        .<Map<String, String>>readValues(folder.resolve(name).toFile())
        .readAll();
  }

  /** The text of each row of the tables in an element, with a bar between cells. */
  public static List<String> rows(Element within) {
    return within.select("tbody tr").stream()
        .map(row -> row.children().stream().map(Element::text).collect(Collectors.joining(" | ")))
        .toList();
  }
}
