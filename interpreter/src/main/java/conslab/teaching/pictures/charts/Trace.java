package conslab.teaching.pictures.charts;

import conslab.teaching.pictures.drawing.Ink;
import conslab.teaching.pictures.drawing.Svg;
import conslab.teaching.pictures.drawing.Svg.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The line of one series, cut to the plotting area and reduced to what a screen can show. */
final class Trace {
  private static final int MOST_POINTS = 8000;

  private final List<List<Point>> pieces = new ArrayList<>();
  private @Nullable Point end;

  /** Adds the part of a segment that lies within the chart. */
  void add(Point from, Point to) {
    double[] within = {0, 1};
    narrow(within, from.x(), to.x(), Chart.WIDTH);
    narrow(within, from.y(), to.y(), Chart.HEIGHT);
    if (!(within[0] <= within[1])) {
      return;
    }
    if (!from.equals(end) || within[0] > 0) {
      pieces.add(new ArrayList<>(List.of(between(from, to, within[0]))));
    }
    pieces.get(pieces.size() - 1).add(between(from, to, within[1]));
    end = within[1] < 1 ? null : to;
  }

  /** Draws the line, and says whether points that would have shown had to be left out. */
  boolean draw(Svg svg, Ink ink) {
    List<List<Point>> reduced = pieces.stream().map(Trace::reduce).toList();
    int stride = 1 + reduced.stream().mapToInt(List::size).sum() / MOST_POINTS;
    int seen = 0;
    for (List<Point> piece : reduced) {
      List<Point> kept = new ArrayList<>();
      for (Point point : piece) {
        if (seen++ % stride == 0) {
          kept.add(point);
        }
      }
      if (kept.size() > 1) {
        svg.line(kept, ink, 2, false);
      }
    }
    return stride > 1;
  }

  /** Keeps the first, highest, lowest and last of each run of points in one column of pixels. */
  private static List<Point> reduce(List<Point> points) {
    List<Point> kept = new ArrayList<>();
    for (int start = 0, stop = 0; start < points.size(); start = stop) {
      while (stop < points.size() && (int) points.get(stop).x() == (int) points.get(start).x()) {
        stop++;
      }
      List<Point> column = points.subList(start, stop);
      Comparator<Point> byHeight = Comparator.comparingDouble(Point::y);
      kept.addAll(
          column.size() <= 4
              ? column
              : List.of(
                  column.get(0),
                  Collections.min(column, byHeight),
                  Collections.max(column, byHeight),
                  column.get(column.size() - 1)));
    }
    return kept;
  }

  private static void narrow(double[] within, double from, double to, int limit) {
    double slack = 0.01;
    if (from == to) {
      within[1] = from < -slack || from > limit + slack ? -1 : within[1];
      return;
    }
    double atStart = (-slack - from) / (to - from);
    double atLimit = (limit + slack - from) / (to - from);
    within[0] = Math.max(within[0], Math.min(atStart, atLimit));
    within[1] = Math.min(within[1], Math.max(atStart, atLimit));
  }

  private static Point between(Point from, Point to, double share) {
    return new Point(
        Math.max(0, Math.min(Chart.WIDTH, from.x() + (to.x() - from.x()) * share)),
        Math.max(0, Math.min(Chart.HEIGHT, from.y() + (to.y() - from.y()) * share)));
  }
}
