package conslab.commonlisp.libraries;

import conslab.builtin.Builtin;
import conslab.commonlisp.files.Pathname;
import conslab.host.FileAccess;
import conslab.values.Interrupts;
import conslab.values.LispString;
import conslab.values.ListBuilder;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the definition of a system on disk. */
final class SystemSearch {
  /** A folder, and how many levels below it are searched. */
  private record Place(Path folder, int depth) {}

  private static final int TREE = 8;

  /** The notebook's folder may be a whole home directory. */
  private static final int NEARBY = 3;

  private static final int MOST_FOLDERS = 20_000;

  private SystemSearch() {}

  @Builtin(
      name = "%find-system-file",
      args = "name",
      doc = "The pathname of NAME.asd in the first place that has one, or NIL.")
  static @Nullable Pathname find(String name) {
    for (Place place : places()) {
      Path found = search(place, name + ".asd");
      if (found != null) {
        return Pathname.of(found);
      }
    }
    return null;
  }

  @Builtin(
      name = "%system-places",
      args = "",
      doc = "The names of the folders that are searched for systems, in order.")
  static Object placeNames() {
    ListBuilder names = new ListBuilder();
    for (Place place : places()) {
      names.add(LispString.of(place.folder.toString()));
    }
    return names.build();
  }

  /**
   * The file if it belongs to an installed library, else null. Such a file may be loaded even by a
   * program that is confined to its folder, so that homework can use libraries.
   */
  static @Nullable Path installed(Pathname pathname) {
    Path file = parse(pathname.namestring());
    if (file == null || !file.isAbsolute()) {
      return null;
    }
    Path normal = file.normalize();
    // A failed load quotes the file, and a course's notebooks may be kept among the libraries.
    if (FileAccess.isConfined() && !normal.toString().matches("(?s).*\\.(asd|lisp|lsp|cl)")) {
      return null;
    }
    for (Place place : libraryPlaces()) {
      // A user who works inside such a place is writing the system, and wants hints and positions.
      boolean own = normal.startsWith(workingFolder()) && workingFolder().startsWith(place.folder);
      if (normal.startsWith(place.folder) && !own) {
        return normal;
      }
    }
    return null;
  }

  private static Path workingFolder() {
    return FileAccess.workingDirectory();
  }

  private static List<Place> places() {
    List<Place> places = new ArrayList<>(List.of(new Place(workingFolder(), NEARBY)));
    places.addAll(libraryPlaces());
    return places;
  }

  private static List<Place> libraryPlaces() {
    Path home = FileAccess.home();
    List<Place> places = registry(System.getenv("CL_SOURCE_REGISTRY"));
    places.add(new Place(home.resolve("common-lisp"), TREE));
    places.add(new Place(home.resolve("quicklisp/local-projects"), TREE));
    places.add(new Place(home.resolve("quicklisp/dists"), TREE));
    places.add(new Place(Path.of("/usr/share/common-lisp/source").toAbsolutePath(), TREE));
    places.add(new Place(Downloads.softwareFolder(), TREE));
    return places;
  }

  /**
   * Either folders as in PATH, where a final // means the whole tree, or a :SOURCE-REGISTRY form.
   */
  private static List<Place> registry(@Nullable String setting) {
    List<Place> places = new ArrayList<>();
    if (setting != null && setting.strip().startsWith("(")) {
      String[] parts = setting.split("\"", -1);
      for (int i = 1; i < parts.length; i += 2) {
        String directive = parts[i - 1].toLowerCase(Locale.ROOT);
        if (directive.contains(":tree") || directive.contains(":directory")) {
          add(places, parts[i], directive.contains(":tree"));
        }
      }
    } else if (setting != null) {
      for (String entry : setting.split(File.pathSeparator, -1)) {
        add(places, entry, entry.endsWith("//"));
      }
    }
    return places;
  }

  private static void add(List<Place> places, String name, boolean tree) {
    Path folder = parse(name.startsWith("~/") ? FileAccess.home() + name.substring(1) : name);
    if (folder != null && !name.isEmpty()) {
      places.add(new Place(folder.toAbsolutePath().normalize(), tree ? TREE : 0));
    }
  }

  private static @Nullable Path parse(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException refused) {
      return null;
    }
  }

  /** A definition is often linked into a shared folder; its files lie beside the original. */
  private static Path followed(Path file) {
    try {
      return Files.isSymbolicLink(file) ? file.toRealPath() : file;
    } catch (IOException gone) {
      return file;
    }
  }

  /** Nearest first and, since releases are named by date, the last name first. */
  private static @Nullable Path search(Place place, String fileName) {
    Deque<Place> waiting = new ArrayDeque<>(List.of(place));
    for (int count = 0; count < MOST_FOLDERS && !waiting.isEmpty(); count++) {
      Interrupts.poll();
      Place next = waiting.remove();
      File[] entries = Objects.requireNonNullElse(next.folder.toFile().listFiles(), new File[0]);
      Arrays.sort(entries, Comparator.reverseOrder());
      for (File entry : entries) {
        if (entry.getName().equals(fileName) && entry.isFile()) {
          return followed(entry.toPath());
        }
        if (next.depth > 0 && !entry.getName().startsWith(".") && entry.isDirectory()) {
          waiting.add(new Place(entry.toPath(), next.depth - 1));
        }
      }
    }
    return null;
  }
}
