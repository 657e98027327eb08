package conslab.indexer;

import javax.lang.model.element.Element;

/** A mistake in a declaration, to be reported as a compile error at its place. */
final class BadDeclaration extends RuntimeException {
  final Element element;
  final String complaint;

  BadDeclaration(Element element, String complaint) {
    super(complaint);
    this.element = element;
    this.complaint = complaint;
  }
}
