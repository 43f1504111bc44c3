package org.stowbench.core.registry;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads a {@code plugin.xml} without OSGi. */
public final class PluginXml {
  private PluginXml() {}

  /** The elements of all its extensions. */
  public static List<Declaration> read(InputStream in, String bundle, Declaration.Factory factory)
      throws IOException, SAXException {
    List<Declaration> found = new ArrayList<>();
    for (Element extension : children(parser().parse(in).getDocumentElement())) {
      for (Element element : children(extension)) {
        List<Map<String, String>> parameters =
            children(element).stream()
                .filter(child -> child.getTagName().equals("parameter"))
                .map(PluginXml::attributes)
                .toList();
        found.add(
            new Declaration(
                extension.getAttribute("point"), bundle, attributes(element), parameters, factory));
      }
    }
    return found;
  }

  private static DocumentBuilder parser() {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      DocumentBuilder parser = factory.newDocumentBuilder();
      // The default prints each fault as well as throwing it.
      parser.setErrorHandler(new DefaultHandler());
      return parser;
    } catch (ParserConfigurationException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  private static List<Element> children(Element parent) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNextSibling)
        .filter(Element.class::isInstance)
        .map(Element.class::cast)
        .toList();
  }

  private static Map<String, String> attributes(Element element) {
    Map<String, String> attributes = new HashMap<>();
    NamedNodeMap all = element.getAttributes();
    for (int i = 0; i < all.getLength(); i++) {
      attributes.put(all.item(i).getNodeName(), all.item(i).getNodeValue());
    }
    return attributes;
  }
}
