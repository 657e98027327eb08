package conslab.teaching.pictures.charts;

import conslab.builtin.Builtin;
import conslab.teaching.display.Bundle;
import conslab.teaching.pictures.Elements;
import conslab.teaching.pictures.drawing.Svg;
import conslab.values.Errors;
import conslab.values.Template;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Histograms. A bin holds its lower edge, and the last one its upper edge too. */
final class Histograms {
  private static final int MOST_BINS = 200;

  /** Equal bins; if they are {@code units}, each is centred on one integer. */
  private record Bins(double low, double width, int count, boolean units) {
    double edge(int index) {
      return low + width * index;
    }

    double[] tally(double[] values) {
      double[] counts = new double[count];
      for (double value : values) {
        counts[Math.max(0, Math.min(count - 1, (int) ((value - low) / width + 1e-9)))]++;
      }
      return counts;
    }

    String name(int index) {
      return units
          ? Axis.number(edge(index) + 0.5)
          : Axis.number(edge(index)) + " to " + Axis.number(edge(index + 1));
    }
  }

  private Histograms() {}

  @Builtin(
      name = "j:histogram",
      args = "data &key bins labels title x-label y-label",
      doc =
          "A histogram of DATA, a sequence of numbers or a list of several, in BINS equal intervals.")
  static Bundle histogram(
      Object data,
      @Nullable Object bins,
      @Nullable Object labels,
      @Nullable String title,
      @Nullable String xLabel,
      @Nullable String yLabel) {
    List<double[]> series = read(data);
    Legends legends =
        Legends.of(
            title,
            xLabel,
            Objects.requireNonNullElse(yLabel, "count"),
            labels,
            Collections.nCopies(series.size(), ""));
    Bins chosen = choose(series.stream().flatMapToDouble(Arrays::stream).toArray(), bins);
    List<double[]> counts = series.stream().map(chosen::tally).toList();
    List<String> names = new ArrayList<>();
    for (int s = 0; s < series.size(); s++) {
      for (int i = 0; i < chosen.count; i++) {
        names.add(legends.prefix(s) + chosen.name(i));
      }
    }
    double[] all = counts.stream().flatMapToDouble(Arrays::stream).toArray();
    Axis up = Axis.over(0, Math.max(1, Arrays.stream(all).max().orElse(1)), true, true, 6);
    return draw(chosen, counts, up, legends)
        .finish(legends.heading("Histogram") + BarCharts.inText(names, all));
  }

  private static List<double[]> read(Object data) {
    List<Object> items = Elements.all(data, "The data of a histogram");
    boolean several = !items.isEmpty() && items.stream().allMatch(Elements::isSequence);
    return (several ? items : List.of(data))
        .stream()
            .map(
                each ->
                    Elements.all(each, "A series").stream().mapToDouble(Series::number).toArray())
            .toList();
  }

  private static Bins choose(double[] values, @Nullable Object wanted) {
    double least = Arrays.stream(values).min().orElse(0);
    double spread = Arrays.stream(values).max().orElse(0) - least;
    boolean whole = Arrays.stream(values).allMatch(x -> x == Math.rint(x) && Math.abs(x) < 1e12);
    if (wanted != null && !(wanted instanceof Long count && count >= 1 && count <= MOST_BINS)) {
      throw Errors.wrongType(
          wanted,
          Template.of("(integer 1 ,0)", MOST_BINS),
          "The number of :bins must be from 1 to ~S, not ~S.",
          MOST_BINS,
          wanted);
    }
    if (whole
        && (spread == 0 || (wanted == null ? spread <= 30 : wanted.equals((long) spread + 1)))) {
      return new Bins(least - 0.5, 1, (int) spread + 1, true);
    } else if (spread <= Math.abs(least) * 1e-9 + 1e-290) {
      double width = Math.max(1, Math.abs(least) / 10);
      return new Bins(least - width / 2, width, 1, false);
    } else if (wanted instanceof Long count) {
      return new Bins(least, spread / count, count.intValue(), false);
    }
    double width =
        Axis.roundStep(spread / Math.min(40, 3 * Math.cbrt(values.length)), whole).doubleValue();
    double low = Math.floor(least / width) * width;
    return new Bins(low, width, (int) Math.ceil((least + spread - low) / width - 1e-9), false);
  }

  private static Svg draw(Bins bins, List<double[]> counts, Axis up, Legends legends) {
    Chart chart = new Chart(Chart.HEIGHT);
    Axis across = Axis.over(bins.low, bins.edge(bins.count), false, bins.units, 13);
    chart.horizontal(across, false);
    chart.vertical(up);
    double room = (double) Chart.WIDTH / bins.count;
    double gap = Math.min(room / 5, counts.size() == 1 ? 1.5 : 4);
    double thickness = (room - gap) / counts.size();
    for (int s = 0; s < counts.size(); s++) {
      for (int i = 0; i < bins.count; i++) {
        double top = chart.y(up, counts.get(s)[i]);
        chart.svg.rectangle(
            room * i + gap / 2 + thickness * s,
            top,
            thickness,
            Chart.HEIGHT - top,
            0,
            Legends.ink(s),
            null);
      }
    }
    chart.surround(legends, up.widestLabel());
    return chart.svg;
  }
}
