package conslab.kernel.handlers;

import conslab.kernel.json.Json;
import java.util.List;
import java.util.Map;

/**
 * The answer to a request, and what it means for those that follow.
 *
 * @param abortsQueue whether the cells that are already waiting must not run
 */
record Reply(Map<String, Object> content, boolean abortsQueue, boolean endsKernel) {
  static Reply ok(Object... keysAndValues) {
    return withStatus("ok", keysAndValues);
  }

  static Reply error(String name, String message, List<String> traceback) {
    return withStatus("error", "ename", name, "evalue", message, "traceback", traceback);
  }

  static Reply withStatus(String status, Object... keysAndValues) {
    Map<String, Object> content = Json.object(keysAndValues);
    content.put("status", status);
    return new Reply(content, false, false);
  }

  Reply abortingQueue() {
    return new Reply(content, true, endsKernel);
  }

  Reply endingKernel() {
    return new Reply(content, abortsQueue, true);
  }
}
