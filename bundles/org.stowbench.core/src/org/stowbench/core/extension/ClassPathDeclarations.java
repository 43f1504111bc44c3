package org.stowbench.core.extension;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.stowbench.core.PluginException;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** Reads every {@code plugin.xml} on a class path, for use without OSGi. */
final class ClassPathDeclarations {
  private ClassPathDeclarations() {}

  /** The declarations by the id of their extension point. */
  static Map<String, List<Declaration>> read(ClassLoader loader) {
    Map<String, List<Declaration>> byPoint = new HashMap<>();
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      for (URL file : Collections.list(loader.getResources("plugin.xml"))) {
        try (InputStream in = file.openStream()) {
          Element plugin = factory.newDocumentBuilder().parse(in).getDocumentElement();
          String bundle = bundleOf(file);
          for (Element extension : childrenOf(plugin)) {
            List<Declaration> found =
                byPoint.computeIfAbsent(
                    extension.getAttribute("point"), point -> new ArrayList<>());
            childrenOf(extension).forEach(child -> found.add(new Found(bundle, child, loader)));
          }
        }
      }
    } catch (IOException | SAXException | ParserConfigurationException fault) {
      throw new PluginException("A plugin.xml on the class path cannot be read", fault);
    }
    return byPoint;
  }

  private static String bundleOf(URL pluginFile) {
    try (InputStream in = new URL(pluginFile, JarFile.MANIFEST_NAME).openStream()) {
      String header = new Manifest(in).getMainAttributes().getValue("Bundle-SymbolicName");
      return header == null ? pluginFile.toString() : header.split(";")[0];
    } catch (IOException noManifest) {
      return pluginFile.toString();
    }
  }

  private static List<Element> childrenOf(Element parent) {
    List<Element> children = new ArrayList<>();
    for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element element) {
        children.add(element);
      }
    }
    return children;
  }

  /** A copy of an element, since a DOM must not be read by two threads. */
  private static final class Found implements Declaration {
    private final String bundle;
    private final ClassLoader loader;
    private final Map<String, String> attributes = new HashMap<>();
    private final Map<String, List<Declaration>> children = new HashMap<>();

    Found(String bundle, Element element, ClassLoader loader) {
      this.bundle = bundle;
      this.loader = loader;
      NamedNodeMap all = element.getAttributes();
      for (int i = 0; i < all.getLength(); i++) {
        attributes.put(all.item(i).getNodeName(), all.item(i).getNodeValue());
      }
      for (Element child : childrenOf(element)) {
        children
            .computeIfAbsent(child.getTagName(), name -> new ArrayList<>())
            .add(new Found(bundle, child, loader));
      }
    }

    @Override
    public String bundle() {
      return bundle;
    }

    @Override
    public Optional<String> attribute(String name) {
      return Optional.ofNullable(attributes.get(name));
    }

    @Override
    public List<Declaration> children(String name) {
      return children.getOrDefault(name, List.of());
    }

    @Override
    public Object instantiate() throws ReflectiveOperationException {
      Class<?> type = Class.forName(attribute("class").orElseThrow(), true, loader);
      return Objects.requireNonNull(type.getConstructor().newInstance());
    }
  }
}
