package dev.depthgauge.cases.file;

import dev.depthgauge.api.Api;
import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.CaseBody;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.result.Rule;
import dev.depthgauge.scene.buffer.Size;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A case from a file: a measurement or a scene under the user's name, held to the user's limits.
 */
record UserCase(
    String family,
    String label,
    String file,
    CaseBody inner,
    Map<Limit, Double> limits,
    @Nullable Size ownSize)
    implements Case {
  @Override
  public String id() {
    return label.isEmpty() ? family : family + "/" + label;
  }

  @Override
  public Rule rule(Api api) {
    return new Rule(
        family,
        inner.rule(api).text() + (limits.isEmpty() ? "" : " The case file's limits must hold too."),
        inner.rule(api).spec());
  }

  @Override
  public Map<String, Object> params() {
    Map<String, Object> params = new LinkedHashMap<>();
    params.put("case", family.substring(CaseFiles.PREFIX.length()));
    params.putAll(inner.params());
    params.remove("maxFightRate");
    if (ownSize != null) {
      params.put("size", ownSize);
    }
    limits.forEach((limit, value) -> params.put(limit.parameter(), value));
    return params;
  }

  @Override
  public List<String> command() {
    return List.of("run", file.startsWith("-") ? "./" + file : file, id());
  }

  @Override
  public void run(CaseContext context) {
    inner.run(context);
    limits.forEach((limit, value) -> limit.check(context, value));
  }

  @Override
  public String contentDigest() {
    return inner.contentDigest();
  }

  @Override
  public Optional<String> refusal(Api api) {
    return inner.refusal(api);
  }

  @Override
  public Size size(Size chosen) {
    return ownSize == null ? inner.size(chosen) : ownSize;
  }

  @Override
  public boolean showcase() {
    return inner.showcase();
  }

  @Override
  public Optional<Path> model() {
    return inner.model();
  }
}
