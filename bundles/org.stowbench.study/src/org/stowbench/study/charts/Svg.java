package org.stowbench.study.charts;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.io.IOException;
import java.io.StringWriter;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.jfree.chart.JFreeChart;
import org.w3c.dom.Element;

/** Charts as vector files, with their words as text. */
public final class Svg {
  private static final Dimension SIZE = new Dimension(600, 380);

  private Svg() {}

  public static String text(JFreeChart chart) {
    try {
      SVGGeneratorContext context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
      context.setComment(null);
      context.setPrecision(2);
      SVGGraphics2D graphics = new SVGGraphics2D(context, false);
      graphics.setSVGCanvasSize(SIZE);
      chart.draw(graphics, new Rectangle(SIZE));
      Element root = graphics.getRoot();
      root.setAttribute("viewBox", "0 0 " + SIZE.width + " " + SIZE.height);
      root.setAttribute("font-family", "sans-serif");
      StringWriter text = new StringWriter();
      graphics.stream(root, text, false, true);
      return text.toString();
    } catch (ParserConfigurationException | IOException impossible) {
      throw new IllegalStateException("A chart could not be drawn in memory", impossible);
    }
  }
}
