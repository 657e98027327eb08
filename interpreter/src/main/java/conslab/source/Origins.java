package conslab.source;

import java.lang.ref.WeakReference;
import java.util.Iterator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Turns the number that a cons carries back into a position. Sources are held weakly: the text of a
 * cell lives only as long as some function that was defined in it.
 */
public final class Origins {
  /** The origin of a cons that no reader made. */
  public static final int UNKNOWN = 0;

  /** The origin of a call that a library macro wrote, which users' definitions must not capture. */
  public static final int LIBRARY = -1;

  private static final int SWEEP_INTERVAL = 256;
  private static final NavigableMap<Integer, WeakReference<Source>> SOURCES = new TreeMap<>();
  private static int next = 1;
  private static int reservations;

  private Origins() {}

  /** The whole list that a cons begins. */
  public static @Nullable Span ofList(int origin) {
    return find(origin, false);
  }

  /** The element that a cons holds. */
  public static @Nullable Span ofElement(int origin) {
    return find(origin, true);
  }

  static synchronized int reserve(Source source, int count) {
    if (count > Integer.MAX_VALUE - next) {
      return UNKNOWN;
    }
    if (++reservations % SWEEP_INTERVAL == 0) {
      sweep();
    }
    int first = next;
    next += count;
    SOURCES.put(first, new WeakReference<>(source));
    return first;
  }

  private static void sweep() {
    for (Iterator<WeakReference<Source>> all = SOURCES.values().iterator(); all.hasNext(); ) {
      if (all.next().refersTo(null)) {
        all.remove();
      }
    }
  }

  private static synchronized @Nullable Span find(int origin, boolean ofElement) {
    if (origin <= UNKNOWN) {
      return null;
    }
    Map.Entry<Integer, WeakReference<Source>> entry = SOURCES.floorEntry(origin);
    Source source = entry == null ? null : entry.getValue().get();
    return source == null ? null : source.span(origin, ofElement);
  }
}
