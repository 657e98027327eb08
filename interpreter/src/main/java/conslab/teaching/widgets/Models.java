package conslab.teaching.widgets;

import static conslab.values.Symbols.NIL;

import conslab.host.CommMessage;
import conslab.teaching.display.Comms;
import conslab.teaching.display.Results;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The open widgets, and the control comm by which a reloaded page asks for all their states. */
public final class Models {
  static final String REFERENCE = "IPY_MODEL_";
  private static final String CONTROL = "jupyter.widget.control";

  private static final Map<String, Model> BY_ID = new LinkedHashMap<>();
  private static final IdentityHashMap<Object, Model> BY_OBJECT = new IdentityHashMap<>();
  private static final Map<Model, Object> OBJECTS = new LinkedHashMap<>();
  private static boolean accepting;

  private Models() {}

  /** Makes a Lisp object stand for a model, in traits and as a result. */
  public static void represent(Object object, Model model) {
    BY_OBJECT.put(object, model);
    OBJECTS.put(model, object);
    if (model.state().containsKey("_dom_classes")) {
      Results.showAs(object, model);
    }
  }

  static void add(Model model) {
    if (!accepting) {
      accepting = true;
      Comms.addAcceptor(opening -> opening.target().equals(CONTROL) ? Models::control : null);
    }
    BY_ID.put(model.id, model);
  }

  static void remove(Model model) {
    BY_ID.remove(model.id);
  }

  static @Nullable Model referredTo(@Nullable Object reference) {
    return reference instanceof String text && text.startsWith(REFERENCE)
        ? BY_ID.get(text.substring(REFERENCE.length()))
        : null;
  }

  static @Nullable String referenceTo(Object object) {
    Model model = object instanceof Model itself ? itself : BY_OBJECT.get(object);
    return model == null ? null : model.reference();
  }

  static Object ownerOf(String reference) {
    Model model = referredTo(reference);
    return model == null ? NIL : OBJECTS.getOrDefault(model, model);
  }

  private static void control(CommMessage request) {
    if (!"request_states".equals(request.data().get("method"))) {
      return;
    }
    Buffers buffers = new Buffers();
    Map<String, Object> states = new LinkedHashMap<>();
    for (Model model : BY_ID.values()) {
      Map<String, Object> entry = new LinkedHashMap<>();
      for (String key : List.of("model_name", "model_module", "model_module_version")) {
        entry.put(key, model.state().get("_" + key));
      }
      entry.put("state", buffers.takeFrom(model.state(), List.of(model.id, "state")));
      states.put(model.id, entry);
    }
    Map<String, Object> data =
        Map.of("method", "update_states", "states", states, "buffer_paths", buffers.paths);
    Comms.send(
        new CommMessage(
            CommMessage.Kind.MESSAGE, request.id(), CONTROL, data, Map.of(), buffers.contents));
  }
}
