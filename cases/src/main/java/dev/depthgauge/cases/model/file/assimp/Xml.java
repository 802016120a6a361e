package dev.depthgauge.cases.model.file.assimp;

import dev.depthgauge.cases.model.file.input.TextLines;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Plain;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads and writes XML with the JDK's parser, which is kept from opening anything else. */
final class Xml {
  private static final Pattern LEGACY_ENCODING =
      Pattern.compile("(?i)^<\\?xml[^>]*encoding=.(?!utf)([\\w-]+)");

  private Xml() {}

  static Element parse(ByteBuffer bytes) {
    Matcher declared = LEGACY_ENCODING.matcher(TextLines.head(bytes));
    String text =
        declared.find() && Charset.availableCharsets().containsKey(declared.group(1))
            ? Charset.forName(declared.group(1)).decode(bytes.duplicate()).toString()
            : TextLines.all(bytes);
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      DocumentBuilder parser = factory.newDocumentBuilder();
      parser.setErrorHandler(new DefaultHandler());
      parser.setEntityResolver((publicId, systemId) -> new InputSource(new StringReader("")));
      return parser
          .parse(new InputSource(new StringReader(text.stripLeading())))
          .getDocumentElement();
    } catch (SAXParseException e) {
      throw new InputException(
          "line "
              + e.getLineNumber()
              + ": not well-formed XML: "
              + Plain.line(String.valueOf(e.getMessage())));
    } catch (SAXException | IOException | ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  static String write(Element root) {
    StringWriter text = new StringWriter();
    try {
      TransformerFactory.newDefaultInstance()
          .newTransformer()
          .transform(new DOMSource(root), new StreamResult(text));
    } catch (TransformerException e) {
      throw new IllegalStateException(e);
    }
    return text.toString();
  }

  /** The elements of a name at any depth below one. */
  static List<Element> all(Element root, String name) {
    NodeList found = root.getElementsByTagName(name);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }

  static Stream<Element> children(Element parent, String name) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNextSibling)
        .filter(child -> child instanceof Element && child.getNodeName().equals(name))
        .map(Element.class::cast);
  }

  /** The number in the first element of a name below one; NaN if there is none. */
  static double number(Element root, String name) {
    try {
      return all(root, name).stream()
          .mapToDouble(found -> Double.parseDouble(found.getTextContent()))
          .findFirst()
          .orElse(Double.NaN);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
