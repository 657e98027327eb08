package conslab.kernel.wire;

import conslab.kernel.json.Fields;
import java.util.List;
import java.util.Map;

/**
 * A Jupyter message.
 *
 * @param route the identities of the sender, or on iopub the topic
 * @param parent the header of the request that caused this message, or an empty object
 */
public record Message(
    List<byte[]> route,
    Fields header,
    Fields parent,
    Fields metadata,
    Fields content,
    List<byte[]> buffers) {
  public String type() {
    return header.string("msg_type");
  }

  public String id() {
    return header.string("msg_id");
  }

  public boolean answers(Message request) {
    return request.id().equals(parent.map().get("msg_id"));
  }

  public Message withRoute(List<byte[]> newRoute) {
    return new Message(newRoute, header, parent, metadata, content, buffers);
  }

  public Message withAttachments(Map<String, Object> newMetadata, List<byte[]> newBuffers) {
    return new Message(route, header, parent, new Fields(newMetadata), content, newBuffers);
  }
}
