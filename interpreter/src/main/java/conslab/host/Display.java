package conslab.host;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One thing to show, in as many formats as it has; the frontend picks the richest that it knows.
 * JSON is plain Java here: maps with string keys, lists, strings, numbers, booleans and null.
 *
 * @param data the content by MIME type, always with {@code text/plain}; binary formats are base64
 * @param metadata options such as an image's size, by MIME type
 * @param id the name by which the display can be updated later, if it has one
 */
public record Display(Map<String, Object> data, Map<String, Object> metadata, @Nullable String id) {
  public static final String PLAIN_TEXT = "text/plain";

  public Display {
    if (!(data.get(PLAIN_TEXT) instanceof String)) {
      throw new IllegalArgumentException("A display needs a text/plain form");
    }
  }

  /** A display of nothing but text. */
  public static Display ofText(String text) {
    return new Display(Map.of(PLAIN_TEXT, text), Map.of(), null);
  }

  /** The form for frontends that show only text. */
  public String text() {
    return String.valueOf(data.get(PLAIN_TEXT));
  }

  /** This display with one more format. */
  public Display with(String mimeType, Object content) {
    Map<String, Object> formats = new LinkedHashMap<>(data);
    formats.put(mimeType, content);
    return new Display(formats, metadata, id);
  }

  public Display withMetadata(Map<String, Object> newMetadata) {
    return new Display(data, newMetadata, id);
  }

  public Display withId(@Nullable String newId) {
    return new Display(data, metadata, newId);
  }
}
