package conslab.commonlisp.objects;

import conslab.commonlisp.generics.LibraryGeneric;
import conslab.commonlisp.generics.Protocol;
import conslab.values.LispPackage;
import java.util.List;

/** What must be in place before any code is read: the package MOP and the generic functions. */
public final class ObjectSystem {
  private ObjectSystem() {}

  /** Called once, after the library's declarations have been installed. */
  public static void install() {
    LispPackage.findOrMake("MOP").rename("MOP", List.of("SB-MOP", "CLOSER-MOP", "C2MOP"));
    StandardClasses.declareAll();
    Protocol.install();
  }

  /**
   * Turns a built-in into the default method of a generic function that is made when first used.
   *
   * @param specializers for each method, the names of its classes, separated by spaces
   */
  public static void declareGeneric(String name, String... specializers) {
    new LibraryGeneric(name, specializers).install();
  }

  /** Adds standard classes; each line has a name and then those of the direct superclasses. */
  public static void declareClasses(String table) {
    StandardClasses.declare(LispClass.Kind.STANDARD, table);
  }
}
