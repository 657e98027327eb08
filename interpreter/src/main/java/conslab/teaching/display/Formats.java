package conslab.teaching.display;

import conslab.dialect.Dialects;
import conslab.host.Display;
import conslab.values.Errors;
import conslab.values.LispArray;
import conslab.values.LispString;
import java.util.Base64;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Displays of each MIME type, each with a text form for frontends that cannot show the type. */
public final class Formats {
  static final String JSON = "application/json";
  static final String VEGA = "application/vnd.vega.v5+json";
  static final String VEGA_LITE = "application/vnd.vegalite.v4+json";
  static final String SVG = "image/svg+xml";

  private Formats() {}

  /** Markup is its own best text form; that of a drawing or a script says what is missing. */
  public static Display ofText(String type, String text) {
    boolean readable = type.startsWith("text/");
    return Display.ofText(readable ? text : placeholder(type, text.length(), "characters"))
        .with(type, text);
  }

  static Display ofBytes(String type, byte[] bytes) {
    return Display.ofText(placeholder(type, bytes.length, "bytes"))
        .with(type, Base64.getEncoder().encodeToString(bytes));
  }

  /** A value in whichever of the three ways its type is sent: as JSON, as text or as base64. */
  static Display of(String type, Object value) {
    if (isJson(type)) {
      String text = LispString.isString(value) ? LispString.textOf(value).strip() : "";
      return text.startsWith("{") || text.startsWith("[")
          ? ofJsonText(type, text)
          : Display.ofText(Dialects.current().printResult(value))
              .with(type, nonNull(LispJson.toJson(value)));
    }
    return isBinary(type) ? ofBytes(type, octets(value)) : ofText(type, LispString.textOf(value));
  }

  static Display ofJsonText(String type, String text) {
    return Display.ofText(type.equals(JSON) ? text : placeholder(type, text.length(), "characters"))
        .with(type, nonNull(JsonParser.parse(text)));
  }

  static Display expanded(Display json, boolean expanded) {
    return json.withMetadata(Map.of(JSON, Map.of("expanded", expanded)));
  }

  static boolean isJson(String type) {
    return type.equals(JSON) || type.endsWith("+json");
  }

  static boolean isBinary(String type) {
    return (type.startsWith("image/") && !type.equals(SVG))
        || type.startsWith("audio/")
        || type.startsWith("video/")
        || type.equals("application/pdf")
        || type.equals("application/octet-stream");
  }

  /** The bytes of a vector of octets, or of base64 text. */
  public static byte[] octets(Object value) {
    if (LispString.isString(value)) {
      try {
        return Base64.getDecoder().decode(LispString.textOf(value).replaceAll("\\s", ""));
      } catch (IllegalArgumentException notBase64) {
        throw Errors.simple(
            "Expected base64 text or a vector of octets. To show a file by its name, use J:FILE.");
      }
    }
    if (!(value instanceof LispArray vector && vector.isVector())) {
      throw Errors.wrongType(value, "vector");
    }
    byte[] bytes = new byte[vector.length()];
    for (int i = 0; i < bytes.length; i++) {
      if (!(vector.get(i) instanceof Long octet && octet >= 0 && octet <= 255)) {
        throw Errors.wrongType(vector.get(i), "(unsigned-byte 8)");
      }
      bytes[i] = octet.byteValue();
    }
    return bytes;
  }

  private static Object nonNull(@Nullable Object json) {
    if (json == null) {
      throw Errors.simple("A JSON null cannot be shown by itself.");
    }
    return json;
  }

  private static String placeholder(String type, int size, String unit) {
    return "[" + type + ", " + size + " " + unit + "]";
  }
}
