package conslab.kernel.json;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses and writes JSON. Objects keep their order, and integers stay integers. */
public final class Json {
  private Json() {}

  /** A mutable object of alternating keys and values. */
  public static Map<String, Object> object(@Nullable Object... keysAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      object.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return object;
  }

  /**
   * Parses text that holds one JSON object.
   *
   * @throws JsonException if it holds anything else
   */
  public static Fields parseObject(String text) {
    JsonReader reader = new JsonReader(new StringReader(text));
    try {
      if (reader.peek() != JsonToken.BEGIN_OBJECT) {
        throw new JsonException("it is JSON, but not an object");
      }
      Map<String, Object> object = readObject(reader);
      if (reader.peek() != JsonToken.END_DOCUMENT) {
        throw new JsonException("it holds more than one JSON value");
      }
      return new Fields(object);
    } catch (EOFException early) {
      throw new JsonException(text.isBlank() ? "it is empty" : "its JSON is cut short");
    } catch (IOException | NumberFormatException malformed) {
      throw new JsonException(describe(String.valueOf(malformed.getMessage())));
    }
  }

  /** Gson's messages give advice to programmers; only the position is of use to a user. */
  private static String describe(String complaint) {
    Matcher position = Pattern.compile(" at line \\d+").matcher(complaint);
    String problem =
        complaint.startsWith("Nesting") ? "its JSON nests too deeply" : "it is not valid JSON";
    return position.find() ? problem + position.group() : problem;
  }

  private static Map<String, Object> readObject(JsonReader reader) throws IOException {
    Map<String, Object> object = new LinkedHashMap<>();
    reader.beginObject();
    while (reader.hasNext()) {
      object.put(reader.nextName(), read(reader));
    }
    reader.endObject();
    return object;
  }

  private static List<Object> readArray(JsonReader reader) throws IOException {
    List<Object> array = new ArrayList<>();
    reader.beginArray();
    while (reader.hasNext()) {
      array.add(read(reader));
    }
    reader.endArray();
    return array;
  }

  private static @Nullable Object read(JsonReader reader) throws IOException {
    return switch (reader.peek()) {
      case BEGIN_OBJECT -> readObject(reader);
      case BEGIN_ARRAY -> readArray(reader);
      case STRING -> reader.nextString();
      case NUMBER -> number(reader.nextString());
      case BOOLEAN -> reader.nextBoolean();
      default -> {
        reader.nextNull();
        yield null;
      }
    };
  }

  private static Number number(String digits) {
    if (digits.indexOf('.') >= 0 || digits.indexOf('e') >= 0 || digits.indexOf('E') >= 0) {
      double value = Double.parseDouble(digits);
      return Double.isFinite(value) ? Double.valueOf(value) : new BigDecimal(digits);
    }
    BigInteger integer = new BigInteger(digits);
    return integer.bitLength() < Long.SIZE ? Long.valueOf(integer.longValue()) : integer;
  }

  /** The value as compact JSON. */
  public static String write(Object value) {
    return write(value, "");
  }

  /** The value laid out as Jupyter lays out the files it saves. */
  public static String writeIndented(Object value) {
    return write(value, " ") + "\n";
  }

  private static String write(Object value, String indent) {
    StringWriter text = new StringWriter(128);
    JsonWriter writer = new JsonWriter(text);
    writer.setIndent(indent);
    try {
      write(value, writer);
    } catch (IOException impossibleForAString) {
      throw new UncheckedIOException(impossibleForAString);
    }
    return text.toString();
  }

  private static void write(@Nullable Object value, JsonWriter writer) throws IOException {
    if (value instanceof String text) {
      writer.value(text);
    } else if (value instanceof Map<?, ?> object) {
      writer.beginObject();
      for (Map.Entry<?, ?> entry : object.entrySet()) {
        write(entry.getValue(), writer.name(String.valueOf(entry.getKey())));
      }
      writer.endObject();
    } else if (value instanceof List<?> array) {
      writer.beginArray();
      for (Object element : array) {
        write(element, writer);
      }
      writer.endArray();
    } else if (value instanceof Boolean truth) {
      writer.value(truth.booleanValue());
    } else if (value instanceof Number number && isFinite(number)) {
      writer.jsonValue(number.toString());
    } else if (value == null || value instanceof Number) {
      writer.nullValue(); // JSON has no infinities; JavaScript writes null for them too
    } else {
      throw new IllegalArgumentException("Not a JSON value: " + value.getClass());
    }
  }

  private static boolean isFinite(Number number) {
    return !(number instanceof Double || number instanceof Float)
        || Double.isFinite(number.doubleValue());
  }
}
