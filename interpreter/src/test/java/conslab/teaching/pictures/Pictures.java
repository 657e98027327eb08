package conslab.teaching.pictures;

import static org.junit.jupiter.api.Assertions.assertEquals;

import conslab.host.Display;
import conslab.session.Notepad;
import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** Makes pictures and takes them apart. */
final class Pictures {
  private Pictures() {}

  static Display of(String code) {
    try (Notepad notepad = new Notepad()) {
      return notepad.result(code);
    }
  }

  static void assertText(String code, String expected) {
    assertEquals(expected.stripTrailing(), of(code).text());
  }

  /** The SVG or HTML, which must be well-formed XML. */
  static Element parse(Display display) throws Exception {
    Object markup = display.data().getOrDefault("image/svg+xml", display.data().get("text/html"));
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader((String) markup)))
        .getDocumentElement();
  }

  static List<Element> all(Element root, String tag) {
    NodeList nodes = root.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  static List<String> words(String code) throws Exception {
    return all(parse(of(code)), "text").stream().map(Element::getTextContent).toList();
  }
}
