package org.hpbench.report.svg;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** A part of an SVG file, as an XML parser sees it. */
public record Drawing(Element root) {
  public static Drawing parse(String svg) {
    assertThat(svg).doesNotContain("NaN", "Infinity");
    try {
      var parser = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder();
      return new Drawing(parser.parse(new InputSource(new StringReader(svg))).getDocumentElement());
    } catch (IOException | ParserConfigurationException | SAXException malformed) {
      throw new AssertionError(malformed);
    }
  }

  public List<Element> all(String tag) {
    NodeList nodes = root.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(k -> (Element) nodes.item(k)).toList();
  }

  public List<String> texts() {
    return all("text").stream().map(text -> text.getTextContent().replace("\u200b", "")).toList();
  }

  List<String> groups() {
    return all("g").stream().map(group -> group.getAttribute("id")).toList();
  }

  public Drawing group(String id) {
    assertThat(groups()).contains(id);
    return new Drawing(all("g").get(groups().indexOf(id)));
  }

  /** The filled shapes whose colour matches a pattern. */
  List<Polygon> shapes(String colour) {
    return all("path").stream()
        .filter(path -> path.getAttribute("fill").matches(colour))
        .flatMap(path -> Arrays.stream(path.getAttribute("d").split("z")))
        .map(shape -> Arrays.stream(shape.substring(1).split(" ")))
        .map(numbers -> new Polygon(numbers.mapToDouble(Double::parseDouble).toArray()))
        .toList();
  }

  List<Polygon> shapes() {
    return shapes("#.*");
  }

  /** The colour that the legend gives a degree. */
  String colourOf(int degree) {
    Drawing legend = group("legend");
    int swatch = legend.texts().indexOf(Integer.toString(degree)) - 1;
    return legend.all("path").get(swatch).getAttribute("fill");
  }
}
