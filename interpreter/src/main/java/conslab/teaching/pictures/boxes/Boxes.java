package conslab.teaching.pictures.boxes;

import static conslab.values.Symbols.NIL;

import conslab.builtin.Macro;
import conslab.builtin.Operand;
import conslab.builtin.Role;
import conslab.teaching.display.Bundle;
import conslab.teaching.pictures.drawing.Font;
import conslab.teaching.pictures.drawing.Ink;
import conslab.teaching.pictures.drawing.Svg;
import conslab.teaching.pictures.drawing.Svg.Anchor;
import conslab.teaching.pictures.drawing.Svg.Point;
import conslab.teaching.pictures.drawing.Text;
import conslab.values.Cons;
import conslab.values.Errors;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Draws box-and-pointer diagrams. */
final class Boxes {
  private static final int MOST_ROOTS = 30;
  private static final int COLUMNS = 36;

  private final Svg svg = new Svg();
  private final Graph graph;
  private final Placement placement;
  private final Routing routing;

  private Boxes(Graph graph) {
    this.graph = graph;
    placement = new Placement(graph);
    routing = new Routing(placement, graph);
  }

  @Macro(
      name = "j:boxes",
      args = "form &rest forms",
      doc =
          "A box-and-pointer diagram of the values of the forms, in which what they share is drawn once.",
      role = Role.DELAYING)
  static Bundle boxes(Operand form, Object forms) {
    List<Operand> operands = Operand.all(new Cons(form, forms));
    if (operands.size() > MOST_ROOTS) {
      throw Errors.simple(
          "One diagram can show up to ~S forms, not ~S.", MOST_ROOTS, operands.size());
    }
    List<Graph.Root> roots = new ArrayList<>();
    for (Operand operand : operands) {
      roots.add(
          new Graph.Root(Text.ofForm(operand.form(), operand.span(), COLUMNS), operand.value()));
    }
    Graph graph = new Graph(roots);
    return new Boxes(graph).draw().finish(Notation.of(graph));
  }

  /** Where the words end that stand for a root's value, if it is an atom. */
  static int wordsEnd(Graph.Root root) {
    return Shape.isDrawn(root.value()) ? 0 : Font.CODE.width(Text.of(root.value(), COLUMNS)) + 4;
  }

  private Svg draw() {
    placement.shapes.forEach(this::drawShape);
    placement.straight.forEach(this::drawStraight);
    placement.tags.forEach(this::drawTag);
    Iterator<List<Point>> paths = routing.paths().iterator();
    for (Placement.Link link : placement.roundabout) {
      Ink ink = placement.continues(link) ? Ink.LINE : Ink.ORANGE;
      svg.arrow(paths.next(), ink);
      svg.dot(link.x(), middle(link.from().row), 3.2, ink);
    }
    for (Placement.Tag tag : placement.distant) {
      List<Point> path = new ArrayList<>(paths.next());
      path.add(0, new Point(tag.x() + 6, middle(tag.row())));
      svg.arrow(path, Ink.BLUE);
    }
    return svg;
  }

  private void drawShape(Shape shape) {
    int top = routing.top(shape.row);
    svg.rectangle(
        shape.x,
        top,
        shape.width,
        Shape.HEIGHT,
        4,
        shape.isCons() ? Ink.CONS : Ink.RECORD,
        Ink.LINE);
    for (Shape.Cell cell : shape.cells) {
      if (cell.offset() > 0) {
        svg.line(
            shape.x + cell.offset(), top, shape.x + cell.offset(), top + Shape.HEIGHT, Ink.LINE);
      }
      drawCell(cell, shape.x + cell.offset(), middle(shape.row));
    }
  }

  private void drawCell(Shape.Cell cell, int left, double y) {
    int right = left + cell.width();
    double wordsLeft = left;
    if (!cell.caption().isEmpty()) {
      svg.text(left + Shape.PADDING, y, cell.caption(), Font.SMALL_CODE, Ink.FAINT, Anchor.START);
      wordsLeft += Shape.PADDING + Font.SMALL_CODE.width(cell.caption());
    }
    double centre = (wordsLeft + right) / 2;
    if (cell.value() == null) {
      boolean title = cell.offset() == 0;
      svg.text(centre, y, cell.text(), title ? Font.NAME : Font.CODE, Ink.FAINT, Anchor.MIDDLE);
    } else if (!cell.text().isEmpty()) {
      svg.text(centre, y, cell.text(), Font.CODE, Ink.TEXT, Anchor.MIDDLE);
    } else if (cell.value() == NIL) {
      double half = Shape.HEIGHT / 2.0 - 1;
      svg.line(left + 1, y + half, right - 1, y - half, Ink.LINE);
    } else if (graph.shapeOf(cell.value()) == null) {
      svg.text(centre, y, Text.MORE, Font.CODE, Ink.FAINT, Anchor.MIDDLE);
    }
  }

  private void drawStraight(Placement.Link link) {
    Point start = new Point(link.x(), middle(link.from().row));
    Point end =
        link.to().row == link.from().row
            ? new Point(link.to().x, start.y())
            : new Point(start.x(), routing.top(link.to().row));
    svg.arrow(List.of(start, end), Ink.LINE);
    svg.dot(start.x(), start.y(), 3.2, Ink.LINE);
  }

  private void drawTag(Placement.Tag tag) {
    double y = middle(tag.row());
    Object value = tag.root().value();
    svg.text(
        tag.x(),
        y,
        tag.root().label(),
        Font.NAME,
        Ink.BLUE,
        tag.above() ? Anchor.MIDDLE : Anchor.END);
    if (tag.above()) {
      svg.arrow(
          List.of(new Point(tag.x(), y + 10), new Point(tag.x(), routing.top(tag.row() + 1))),
          Ink.BLUE);
    } else if (!placement.distant.contains(tag)) {
      svg.arrow(List.of(new Point(tag.x() + 6, y), new Point(0, y)), Ink.BLUE);
    }
    if (graph.shapeOf(value) == null) {
      String words = Shape.isDrawn(value) ? Text.MORE : Text.of(value, COLUMNS);
      svg.text(4, y, words, Font.CODE, Ink.TEXT, Anchor.START);
    }
  }

  private double middle(int row) {
    return routing.top(row) + Shape.HEIGHT / 2.0;
  }
}
