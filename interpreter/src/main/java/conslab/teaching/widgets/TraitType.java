package conslab.teaching.widgets;

import static conslab.values.Symbols.NIL;

import conslab.dialect.Dialects;
import conslab.teaching.display.LispJson;
import conslab.teaching.pictures.Elements;
import conslab.values.ByteVector;
import conslab.values.ElementType;
import conslab.values.LispArray;
import conslab.values.LispString;
import conslab.values.Lists;
import conslab.values.numbers.Reals;
import conslab.values.tables.HashTable;
import conslab.values.tables.StandardTest;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a trait holds, and how that is written in Lisp and in JSON. Binary data is byte[] there. */
public enum TraitType {
  STRING("a string", "string"),
  INT("an integer", "integer"),
  FLOAT("a finite real number", "real"),
  BOOL("true or false", "t"),
  STRINGS("a list of strings", "sequence"),
  INTS("a list of integers", "sequence"),
  FLOATS("a list of real numbers", "sequence"),
  BYTES("a vector of octets", "vector"),
  DATE("a date such as \"2030-01-31\"", "string"),
  WIDGET("a widget", "standard-object"),
  WIDGETS("a list of widgets", "sequence"),
  /** One end of a link in the browser. */
  END("a list of a widget and the name of a trait", "list"),
  /** Uploads, each a hash table of name, type, size, last_modified and content. */
  FILES("the empty list", "null"),
  OBJECTS("a list of JSON objects", "sequence"),
  /** Any Lisp value, for a trait that stays in the kernel. */
  ANY("anything", "t");

  private final String noun;
  private final String specifier;

  TraitType(String noun, String specifier) {
    this.noun = noun;
    this.specifier = specifier;
  }

  String noun() {
    return noun;
  }

  String specifier() {
    return specifier;
  }

  /** Reads a default of the table. */
  Object parse(String text) {
    return switch (this) {
      case STRING -> text;
      case INT -> Long.valueOf(text);
      case FLOAT -> Double.valueOf(text);
      case BOOL -> Boolean.valueOf(text);
      case BYTES -> new byte[0];
      default ->
          text.isEmpty()
              ? List.of()
              : Arrays.stream(text.split(",")).map(element()::parse).toList();
    };
  }

  /** Null if the value is not of this type. */
  @Nullable Object toJson(Object value) {
    return switch (this) {
      case STRING -> LispString.isString(value) ? LispString.textOf(value) : null;
      case INT -> value instanceof Long ? value : null;
      case FLOAT -> value instanceof Number real && Reals.isReal(real) ? finite(real) : null;
      case BOOL -> value != Dialects.current().truth().no();
      case BYTES -> bytes(value);
      case DATE -> dateToJson(value);
      case WIDGET -> Models.referenceTo(value);
      case END -> endToJson(value);
      case FILES -> value == NIL ? List.of() : null;
      case OBJECTS -> each(value, LispJson::toObject);
      case ANY -> value;
      case STRINGS, INTS, FLOATS, WIDGETS -> each(value, element()::toJson);
    };
  }

  Object toLisp(Object json) {
    if (json instanceof byte[] bytes) {
      return new ByteVector(bytes, ElementType.UNSIGNED_8);
    } else if (json instanceof List<?> list && this != END) {
      return Lists.from(
          list.stream().map(each -> each == null ? NIL : element().toLisp(each)).toList());
    } else if (json instanceof Map<?, ?> object) {
      return this == DATE ? dateToLisp(object) : table(object);
    } else if (json instanceof Number number && (this == INT || this == FLOAT)) {
      return this == INT ? (Object) number.longValue() : (Object) number.doubleValue();
    } else if (json instanceof String reference && this == WIDGET) {
      return Models.ownerOf(reference);
    }
    return LispJson.fromJson(json);
  }

  /** The double that a real number is written as: 0.1 for the single float 0.1. */
  static @Nullable Double finite(Number real) {
    double value = real instanceof Float ? Double.parseDouble(real.toString()) : real.doubleValue();
    return Double.isFinite(value) ? value : null;
  }

  private TraitType element() {
    return switch (this) {
      case STRINGS -> STRING;
      case INTS -> INT;
      case FLOATS -> FLOAT;
      case WIDGETS -> WIDGET;
      default -> ANY;
    };
  }

  private static @Nullable List<Object> each(
      Object sequence, Function<Object, @Nullable Object> convert) {
    if (!Lists.isProper(sequence) && !Elements.isVector(sequence)) {
      return null;
    }
    List<Object> all = new ArrayList<>();
    for (Object element : Elements.first(sequence, Integer.MAX_VALUE)) {
      Object json = convert.apply(element);
      if (json == null) {
        return null;
      }
      all.add(json);
    }
    return all;
  }

  private static byte @Nullable [] bytes(Object value) {
    if (!(value instanceof LispArray vector && vector.isVector())) {
      return null;
    }
    byte[] bytes = new byte[vector.length()];
    for (int i = 0; i < bytes.length; i++) {
      if (!(vector.get(i) instanceof Long octet && octet >= 0 && octet < 256)) {
        return null;
      }
      bytes[i] = octet.byteValue();
    }
    return bytes;
  }

  private static @Nullable Object endToJson(Object value) {
    if (!Lists.isProper(value) || Lists.length(value) != 2) {
      return null;
    }
    String widget = Models.referenceTo(Lists.car(value));
    String name = Dialects.current().display(Lists.second(value));
    return widget == null ? null : List.of(widget, name.toLowerCase(Locale.ROOT).replace('-', '_'));
  }

  /** JavaScript counts months from 0. */
  private static @Nullable Object dateToJson(Object value) {
    try {
      LocalDate date = LocalDate.parse(LispString.isString(value) ? LispString.textOf(value) : "");
      return Map.of(
          "year", date.getYear(), "month", date.getMonthValue() - 1, "date", date.getDayOfMonth());
    } catch (DateTimeException notADate) {
      return null;
    }
  }

  private static Object dateToLisp(Map<?, ?> date) {
    return date.get("year") instanceof Number year
            && date.get("month") instanceof Number month
            && date.get("date") instanceof Number day
        ? LispString.of(
            String.format(
                Locale.ROOT,
                "%04d-%02d-%02d",
                year.intValue(),
                month.intValue() + 1,
                day.intValue()))
        : NIL;
  }

  private static Object table(Map<?, ?> object) {
    HashTable table = new HashTable(StandardTest.EQUAL);
    object.forEach(
        (key, field) ->
            table.put(LispString.of(String.valueOf(key)), field == null ? NIL : ANY.toLisp(field)));
    return table;
  }
}
