package conslab.teaching.widgets;

import conslab.host.Frontend;
import conslab.host.Host;
import conslab.values.Abort;
import conslab.values.CallStack;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Shows the error of a callback under the widget that was used. A callback belongs to no cell, so
 * JupyterLab itself would put the error only in its log.
 */
final class Mishaps {
  /** Where each widget was last shown. A cell takes output even after it has finished. */
  private static final Map<Model, Frontend> SHOWN = new LinkedHashMap<>();

  private static final Map<Model, OutputArea> AREAS = new LinkedHashMap<>();

  private Mishaps() {}

  static void noteShown(Model widget) {
    SHOWN.put(widget, Host.frontend());
    AREAS.remove(widget);
  }

  /** Runs a widget's callback. Success erases the last error. */
  static void watch(Model widget, Runnable callback) {
    int depth = CallStack.depth;
    try {
      callback.run();
    } catch (Abort abort) {
      CallStack.leave(depth);
      if (abort.reason() == Abort.Reason.ERROR) {
        for (Model root : List.copyOf(SHOWN.keySet())) {
          if (contains(root, widget, new HashSet<>())) {
            show(root, abort);
          }
        }
      }
      throw abort;
    }
    AREAS.forEach(
        (root, area) -> {
          if (contains(root, widget, new HashSet<>())) {
            area.clear(false);
          }
        });
  }

  private static void show(Model root, Abort error) {
    boolean first = !AREAS.containsKey(root);
    OutputArea area =
        AREAS.computeIfAbsent(root, unused -> new OutputArea(Model.of("output").open()));
    area.clear(true);
    area.showError(error);
    if (first) {
      Objects.requireNonNull(SHOWN.get(root)).display(area.model().display());
    }
  }

  private static boolean contains(Model whole, Model part, Set<Model> seen) {
    if (whole != part
        && seen.add(whole)
        && whole.state().get("children") instanceof List<?> children) {
      for (Object reference : children) {
        Model child = Models.referredTo(reference);
        if (child != null && contains(child, part, seen)) {
          return true;
        }
      }
    }
    return whole == part;
  }
}
