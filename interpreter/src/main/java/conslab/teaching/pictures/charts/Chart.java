package conslab.teaching.pictures.charts;

import conslab.teaching.pictures.drawing.Font;
import conslab.teaching.pictures.drawing.Ink;
import conslab.teaching.pictures.drawing.Svg;
import conslab.teaching.pictures.drawing.Svg.Anchor;

/** The frame of a chart. Its plotting area starts at the origin, and the words go around that. */
final class Chart {
  static final int WIDTH = 520;
  static final int HEIGHT = 260;

  final Svg svg = new Svg();
  private final int height;

  Chart(int height) {
    this.height = height;
  }

  double x(Axis axis, double value) {
    return axis.share(value) * WIDTH;
  }

  double y(Axis axis, double value) {
    return (1 - axis.share(value)) * height;
  }

  /** Draws the ticks along the bottom, with labels on as many as have room. */
  void horizontal(Axis axis, boolean grid) {
    int every = 1 + (axis.widestLabel() + 10) * (axis.ticks().size() - 1) / WIDTH;
    for (int i = 0; i < axis.ticks().size(); i++) {
      Axis.Tick tick = axis.ticks().get(i);
      double x = Math.rint(x(axis, tick.value()));
      if (grid) {
        svg.line(x, 0, x, height, tick.label().equals("0") ? Ink.FAINT : Ink.GRID);
      }
      svg.line(x, height, x, height + 4, Ink.LINE);
      if (i % every == 0) {
        svg.text(x, height + 15, tick.label(), Font.NOTE, Ink.FAINT, Anchor.MIDDLE);
      }
    }
  }

  void vertical(Axis axis) {
    for (Axis.Tick tick : axis.ticks()) {
      double y = Math.rint(y(axis, tick.value()));
      svg.line(0, y, WIDTH, y, tick.label().equals("0") ? Ink.FAINT : Ink.GRID);
      svg.text(-8, y, tick.label(), Font.NOTE, Ink.FAINT, Anchor.END);
    }
  }

  /** Adds the base line and the words, clear of labels of the given width at the left. */
  void surround(Legends legends, int leftLabels) {
    svg.line(0, height, WIDTH, height, Ink.LINE);
    if (!legends.title().isEmpty()) {
      svg.text(
          WIDTH / 2.0,
          -22,
          Font.TITLE.fit(legends.title(), WIDTH + 60),
          Font.TITLE,
          Ink.TEXT,
          Anchor.MIDDLE);
    }
    if (!legends.xLabel().isEmpty()) {
      svg.text(
          WIDTH / 2.0,
          height + 37,
          Font.NOTE.fit(legends.xLabel(), WIDTH),
          Font.NOTE,
          Ink.TEXT,
          Anchor.MIDDLE);
    }
    if (!legends.yLabel().isEmpty()) {
      svg.uprightText(
          -leftLabels - 24,
          height / 2.0,
          Font.NOTE.fit(legends.yLabel(), HEIGHT),
          Font.NOTE,
          Ink.TEXT);
    }
    for (int i = 0; i < legends.series().size(); i++) {
      svg.rectangle(WIDTH + 20, 20.0 * i + 2, 11, 11, 2, Legends.ink(i), null);
      svg.text(
          WIDTH + 37, 20.0 * i + 7.5, legends.series().get(i), Font.NOTE, Ink.TEXT, Anchor.START);
    }
  }
}
