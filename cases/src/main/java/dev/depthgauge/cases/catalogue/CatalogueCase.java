package dev.depthgauge.cases.catalogue;

import dev.depthgauge.api.Api;
import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.catalogue.builder.Params;
import dev.depthgauge.result.Rule;
import dev.depthgauge.scene.buffer.Size;
import java.util.List;
import java.util.Map;

/**
 * One case of a family. It holds the family's name and not its check, which is a lambda and cannot
 * be sent to the worker.
 */
record CatalogueCase(String family, Params point, boolean showcase) implements Case {
  @Override
  public String id() {
    return point.label().isEmpty() ? family : family + "/" + point.label();
  }

  @Override
  public Rule rule(Api api) {
    return Catalogue.family(family).rule(api);
  }

  @Override
  public Map<String, Object> params() {
    return point.values();
  }

  @Override
  public List<String> command() {
    return List.of("run", id());
  }

  @Override
  public Size size(Size chosen) {
    return point.find(Size.class).orElse(chosen);
  }

  @Override
  public void run(CaseContext context) {
    Catalogue.family(family).run(point, context);
  }
}
