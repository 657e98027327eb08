package conslab.teaching.pictures.drawing;

import conslab.teaching.pictures.drawing.Branch.Look;
import conslab.teaching.pictures.drawing.Svg.Anchor;
import conslab.teaching.pictures.drawing.Svg.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Draws a tree from the top down or, if that would not fit a page, as an indented outline. */
public final class TreeDrawing {
  private static final int WIDEST = 1000;
  private static final int MOST_LEVELS = 12;
  private static final int GAP = 10;
  private static final int PADDING = 8;
  private static final int LINE = 24;
  private static final int TWO_LINES = 40;
  private static final int BETWEEN_LEVELS = 24;
  private static final int INDENT = 20;

  /**
   * A subtree laid out around its root, at x = 0.
   *
   * @param edges how far each level reaches to the left and to the right
   */
  private record Shape(Branch root, List<Shape> children, double[] offsets, List<double[]> edges) {
    double width() {
      return edges.stream().mapToDouble(edge -> edge[1]).max().orElse(0)
          - edges.stream().mapToDouble(edge -> edge[0]).min().orElse(0);
    }
  }

  private final Svg svg = new Svg();
  private final int height;
  private int rows;

  private TreeDrawing(Branch root) {
    height = root.detail.isEmpty() ? LINE : TWO_LINES;
  }

  public static Svg of(Branch root) {
    TreeDrawing drawing = new TreeDrawing(root);
    Shape shape = arrange(root);
    if (shape.width() <= WIDEST && shape.edges.size() <= MOST_LEVELS) {
      drawing.drawDownwards(shape, 0, 0);
    } else {
      drawing.drawOutline(root, 0);
    }
    return drawing.svg;
  }

  /** Pushes each subtree as far left as its neighbours allow, and centres the root over them. */
  private static Shape arrange(Branch root) {
    List<Shape> children = root.children.stream().map(TreeDrawing::arrange).toList();
    double[] offsets = new double[children.size()];
    List<double[]> edges = new ArrayList<>();
    for (int i = 0; i < offsets.length; i++) {
      List<double[]> next = children.get(i).edges;
      for (int level = 0; level < Math.min(edges.size(), next.size()); level++) {
        offsets[i] = Math.max(offsets[i], edges.get(level)[1] + GAP - next.get(level)[0]);
      }
      for (int level = 0; level < next.size(); level++) {
        if (level == edges.size()) {
          edges.add(new double[] {offsets[i] + next.get(level)[0], 0});
        }
        edges.get(level)[1] = offsets[i] + next.get(level)[1];
      }
    }
    double middle = offsets.length == 0 ? 0 : Math.floor(offsets[offsets.length - 1] / 2);
    Arrays.setAll(offsets, i -> offsets[i] - middle);
    edges.replaceAll(edge -> new double[] {edge[0] - middle, edge[1] - middle});
    edges.add(0, new double[] {-halfWidth(root), halfWidth(root)});
    return new Shape(root, children, offsets, edges);
  }

  private static int halfWidth(Branch node) {
    int words = Math.max(font(node).width(node.label), Font.CODE.width(node.detail));
    return Math.max(14, words / 2 + PADDING);
  }

  private void drawDownwards(Shape shape, double x, double top) {
    double below = top + height + BETWEEN_LEVELS;
    Branch node = shape.root;
    double start = top + (node.look == Look.FORK ? height / 2.0 : height);
    for (int i = 0; i < shape.offsets.length; i++) {
      Shape child = shape.children.get(i);
      double end = below + (child.root.look == Look.FORK ? height / 2.0 : 0);
      connect(child.root, new Point(x, start), new Point(x + shape.offsets[i], end));
      drawDownwards(child, x + shape.offsets[i], below);
    }
    if (node.look == Look.FORK) {
      svg.dot(x, start, 4.5, Ink.BLUE);
      return;
    }
    frame(node, x - halfWidth(node), top, 2 * halfWidth(node), height);
    svg.text(x, top + 12, node.label, font(node), ink(node), Anchor.MIDDLE);
    if (!node.detail.isEmpty()) {
      svg.text(x, top + 29, node.detail, Font.CODE, node.detailInk, Anchor.MIDDLE);
    }
  }

  private void drawOutline(Branch node, double x) {
    double top = rows++ * (LINE + 4.0);
    double middle = top + LINE / 2.0;
    double stem = x + PADDING;
    double start = node.look == Look.FORK ? middle : top + LINE;
    for (Branch child : node.children) {
      double y = rows * (LINE + 4.0) + LINE / 2.0;
      double end = x + INDENT + (child.look == Look.FORK ? PADDING : 0);
      connect(child, new Point(stem, start), new Point(stem, y), new Point(end, y));
      drawOutline(child, x + INDENT);
      start = y;
    }
    if (node.look == Look.FORK) {
      svg.dot(stem, middle, 4.5, Ink.BLUE);
      return;
    }
    int width = font(node).width(node.label) + 2 * PADDING;
    frame(node, x, top, width, LINE);
    svg.text(stem, middle, node.label, font(node), ink(node), Anchor.START);
    if (!node.detail.isEmpty()) {
      svg.text(x + width + PADDING, middle, node.detail, Font.CODE, node.detailInk, Anchor.START);
    }
  }

  private void connect(Branch child, Point... points) {
    svg.line(
        List.of(points),
        child.dashed ? Ink.ORANGE : Ink.LINE,
        child.dashed ? 1.6 : 1,
        child.dashed);
  }

  private void frame(Branch node, double x, double y, int width, int frameHeight) {
    switch (node.look) {
      case BOX -> svg.rectangle(x, y, width, frameHeight, 6, Ink.CONS, Ink.LINE);
      case LEAF -> svg.rectangle(x, y, width, frameHeight, 12, Ink.RECORD, null);
      case FAILED -> svg.rectangle(x, y, width, frameHeight, 6, Ink.ALARM, Ink.RED);
      case FORK, REMARK -> {}
    }
  }

  private static Font font(Branch node) {
    return node.look == Look.REMARK ? Font.NOTE : Font.CODE;
  }

  private static Ink ink(Branch node) {
    return node.look == Look.REMARK ? Ink.FAINT : Ink.TEXT;
  }
}
