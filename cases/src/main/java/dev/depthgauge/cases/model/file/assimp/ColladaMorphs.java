package dev.depthgauge.cases.model.file.assimp;

import dev.depthgauge.cases.model.file.input.TextLines;
import dev.depthgauge.text.InputException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.w3c.dom.Element;

/** Bakes each morph of a COLLADA into its base mesh at its weights, since Assimp refuses morphs. */
final class ColladaMorphs {
  private final Map<String, Element> byUrl;

  private ColladaMorphs(Map<String, Element> byUrl) {
    this.byUrl = byUrl;
  }

  /** Afterwards, whatever referred to a morph refers to its mesh. */
  static void bake(Element root, Map<String, Element> byUrl) {
    Map<String, String> bases = new HashMap<>();
    for (Element morph : Xml.all(root, "morph")) {
      Element controller = (Element) morph.getParentNode();
      String base = morph.getAttribute("source");
      if (bases.containsValue(base)) {
        throw new InputException(
            "two morphs share the mesh " + TextLines.quoted(base) + ", which is not supported");
      }
      new ColladaMorphs(byUrl).blend(morph, base);
      bases.put("#" + controller.getAttribute("id"), base);
      controller.getParentNode().removeChild(controller);
    }
    for (Element skin : Xml.all(root, "skin")) {
      skin.setAttribute(
          "source", bases.getOrDefault(skin.getAttribute("source"), skin.getAttribute("source")));
    }
    for (Element use : Xml.all(root, "instance_controller")) {
      String base = bases.get(use.getAttribute("url"));
      if (base != null) {
        use.setAttribute("url", base);
        use.getOwnerDocument().renameNode(use, null, "instance_geometry");
      }
    }
  }

  private void blend(Element morph, String base) {
    String[] targets = words(array(morph, "MORPH_TARGET"));
    double[] weights = numbers(array(morph, "MORPH_WEIGHT"));
    Element array = array(find(base), "POSITION");
    double[] rest = numbers(array);
    double[] positions = rest.clone();
    // A relative target holds moves, and any other holds positions.
    double ofBase = morph.getAttribute("method").equals("RELATIVE") ? 0 : 1;
    for (int i = 0; i < Math.min(targets.length, weights.length); i++) {
      double[] target =
          weights[i] == 0 ? new double[0] : numbers(array(find("#" + targets[i]), "POSITION"));
      for (int k = 0; k < Math.min(target.length, rest.length); k++) {
        positions[k] += weights[i] * (target[k] - ofBase * rest[k]);
      }
    }
    array.setTextContent(
        Arrays.stream(positions).mapToObj(Double::toString).collect(Collectors.joining(" ")));
  }

  /** The array behind the input of a meaning. */
  private Element array(Element owner, String semantic) {
    return Xml.all(owner, "input").stream()
        .filter(input -> input.getAttribute("semantic").equals(semantic))
        .flatMap(input -> Xml.all(find(input.getAttribute("source")), "*").stream())
        .filter(each -> each.getTagName().endsWith("_array"))
        .findFirst()
        .orElseThrow(() -> new InputException("a morph has no " + semantic + " to go by"));
  }

  private Element find(String url) {
    return Optional.ofNullable(byUrl.get(url))
        .orElseThrow(
            () ->
                new InputException(
                    "a morph refers to " + TextLines.quoted(url) + ", which does not exist"));
  }

  private static String[] words(Element array) {
    return Pattern.compile("\\S+")
        .matcher(array.getTextContent())
        .results()
        .map(MatchResult::group)
        .toArray(String[]::new);
  }

  private static double[] numbers(Element array) {
    try {
      return Arrays.stream(words(array)).mapToDouble(Double::parseDouble).toArray();
    } catch (NumberFormatException e) {
      throw new InputException(
          "the array "
              + TextLines.quoted(array.getAttribute("id"))
              + " holds what is not a number");
    }
  }
}
