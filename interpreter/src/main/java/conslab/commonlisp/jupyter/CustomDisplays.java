package conslab.commonlisp.jupyter;

import conslab.builtin.Builtin;
import conslab.commonlisp.generics.LibraryGeneric;
import conslab.commonlisp.objects.ObjectSystem;
import conslab.commonlisp.printer.Printer;
import conslab.host.Display;
import conslab.teaching.display.LispJson;
import conslab.teaching.display.Results;
import conslab.teaching.display.Showable;
import conslab.values.Symbols;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The generic functions by which programs say how their own objects look in a notebook. */
final class CustomDisplays implements Results.Customizer {
  private static final String DATA = "j:mime-bundle-data";
  private static final String METADATA = "j:mime-bundle-metadata";

  private final LibraryGeneric dataGeneric = new LibraryGeneric(DATA, "t");

  private CustomDisplays() {}

  static void install() {
    CustomDisplays customizer = new CustomDisplays();
    customizer.dataGeneric.install();
    ObjectSystem.declareGeneric(METADATA, "t");
    Results.setCustomizer(customizer);
  }

  @Override
  public @Nullable Display displayOf(Object value) {
    if (!dataGeneric.isCustomized()) {
      return null;
    }
    Object data = Symbols.named(DATA).function().call(value);
    return Results.fromJson(data, Symbols.named(METADATA).function().call(value), value);
  }

  @Builtin(
      name = DATA,
      args = "value",
      doc =
          "How VALUE is shown: a JSON object of content by MIME type. Add methods for your classes.")
  static Object data(Object value) {
    Display display =
        value instanceof Showable showable
            ? showable.display()
            : Display.ofText(Printer.printResult(value));
    return LispJson.fromJson(display.data());
  }

  @Builtin(
      name = METADATA,
      args = "value",
      doc = "Options for showing VALUE, such as an image's size: a JSON object by MIME type.")
  static Object metadata(Object value) {
    return LispJson.fromJson(
        value instanceof Showable showable ? showable.display().metadata() : Map.of());
  }
}
