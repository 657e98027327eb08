package conslab.elisp;

import conslab.builtin.Declaration;
import conslab.builtin.Library;
import conslab.builtin.Primitive;
import conslab.builtin.Role;
import conslab.commonlisp.expander.Evaluator;
import conslab.dialect.Dialect;
import conslab.dialect.Notices;
import conslab.source.Source;
import conslab.values.Key;
import conslab.values.Lazy;
import conslab.values.LispFunction;
import conslab.values.Lists;
import conslab.values.Resources;
import conslab.values.Symbol;
import conslab.values.Symbols;
import conslab.values.Template;
import conslab.values.Truth;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives the predefined names their meanings, each to be made when it is first used. */
final class Catalog {
  private static final Key<Dialect.Kind> KIND = new Key<>(Dialect.Kind.class);
  private static final String FOLDER = "conslab/elisp/";
  private static final List<String> PRELUDE =
      List.of("forms", "lists", "text", "pcase", "seq", "cl-lib");
  private static boolean installed;

  /** A definition from one of three places: a declaration, a Common Lisp name, or Lisp text. */
  private abstract static class Definition implements Lazy {
    private @Nullable Object made;

    abstract Object make();

    @Override
    public final Object force() {
      if (made == null) {
        made = make();
      }
      return made;
    }
  }

  private Catalog() {}

  static void install() {
    if (installed) {
      return;
    }
    installed = true;
    for (Declaration declaration : Library.named("elisp").declarations()) {
      installDeclared(declaration);
    }
    for (String line : Resources.lines(FOLDER + "borrowed.txt")) {
      if (!line.isBlank() && !line.startsWith("#")) {
        borrow(line.split(" ", -1));
      }
    }
    for (String file : PRELUDE) {
      installPrelude(Resources.text(FOLDER + file + ".el"));
    }
    for (String line : Resources.lines(FOLDER + "old-names.txt")) {
      for (String name : line.startsWith("#") ? new String[0] : line.split(" ", -1)) {
        copy(Names.intern(name), Names.intern("cl-" + name.replaceAll("(?<!do|list)\\*$", "")));
      }
    }
    ErrorObjects.install();
  }

  static boolean isPredefined(Symbol symbol) {
    return symbol.get(KIND) != null;
  }

  /** Makes no definition to find out. */
  static Dialect.Kind kindOf(Symbol symbol) {
    Dialect.Kind declared = symbol.get(KIND);
    if (declared != null) {
      return declared;
    } else if (symbol.get(Role.SPECIAL_OPERATOR.key()) != null) {
      return Dialect.Kind.SPECIAL_OPERATOR;
    } else if (symbol.get(Role.MACRO.key()) != null) {
      return Dialect.Kind.MACRO;
    } else if (symbol.functionOrNull() != null) {
      return Dialect.Kind.FUNCTION;
    }
    return symbol.valueOrNull() != null ? Dialect.Kind.VARIABLE : Dialect.Kind.SYMBOL;
  }

  private static void installDeclared(Declaration declaration) {
    Symbol symbol = cellNamed(declaration.name());
    Role role = declaration.role();
    boolean variable = role == Role.VARIABLE || role == Role.CONSTANT;
    define(
        symbol,
        role,
        new Definition() {
          @Override
          Object make() {
            Primitive primitive = declaration.bind(symbol.functionName(), Truth.LISP);
            return variable ? primitive.call() : primitive;
          }
        });
    if (variable) {
      symbol.put(Library.VARIABLE, new Library.Documented(declaration));
    }
  }

  /**
   * A line is a name, a Common Lisp name, and the positions of any arguments that are sequences.
   */
  private static void borrow(String[] words) {
    Symbol symbol = Names.intern(words[0]);
    Symbol original = Symbols.named(words[1]);
    Role role =
        Objects.requireNonNull(original.get(Library.OPERATOR), words[1]).declaration().role();
    if (role != Role.FUNCTION) {
      copy(symbol, original);
      return;
    }
    define(
        symbol,
        role,
        new Definition() {
          @Override
          Object make() {
            LispFunction function =
                Library.named("commonlisp").function(words[1]).bind(symbol, Truth.LISP);
            return words.length == 2 ? function : new OnCodes(function, words[2]);
          }
        });
    copySetter(symbol, original);
  }

  private static void copy(Symbol symbol, Symbol original) {
    Library.Documented declared = original.get(Library.OPERATOR);
    Dialect.Kind kind = original.get(KIND);
    Role role =
        declared != null
            ? declared.declaration().role()
            : roleOf(Objects.requireNonNull(kind, original.name()));
    define(
        symbol,
        role,
        new Definition() {
          @Override
          Object make() {
            return Objects.requireNonNull(
                role == Role.FUNCTION ? original.libraryFunction() : original.get(role.key()));
          }
        });
    copySetter(symbol, original);
  }

  private static Role roleOf(Dialect.Kind kind) {
    return switch (kind) {
      case MACRO -> Role.MACRO;
      case SPECIAL_OPERATOR -> Role.SPECIAL_OPERATOR;
      default -> Role.FUNCTION;
    };
  }

  private static void copySetter(Symbol symbol, Symbol original) {
    if (original.setter().hasLibraryFunction()) {
      symbol
          .setter()
          .declareFunction(
              new Definition() {
                @Override
                Object make() {
                  return Objects.requireNonNull(original.setter().libraryFunction());
                }
              });
    }
    if (original == Symbols.cl("getf") || original == Names.intern("cl-getf")) {
      symbol.put(Role.PLACE.key(), original.get(Role.PLACE.key()));
    }
  }

  /**
   * Each definition starts a line with "(defun ", "(defmacro " or "(defplace ", and is read only if
   * used.
   */
  private static void installPrelude(String text) {
    for (int start = text.indexOf("\n(def"); start >= 0; ) {
      int end = text.indexOf("\n(def", start + 1);
      String definition = text.substring(start + 1, end < 0 ? text.length() : end);
      int name = definition.indexOf(' ') + 1;
      Role role =
          definition.startsWith("(defun")
              ? Role.FUNCTION
              : definition.startsWith("(defmacro") ? Role.MACRO : Role.PLACE;
      define(
          Names.intern(definition.substring(name, definition.indexOf(' ', name))),
          role,
          new Definition() {
            @Override
            Object make() {
              return evaluate(definition, role);
            }
          });
      start = end;
    }
  }

  private static Object evaluate(String definition, Role role) {
    Object parts =
        Lists.cdr(
            Objects.requireNonNull(new ElispReader(new Source("", definition), false).next())
                .datum());
    Object form =
        Template.of(role == Role.FUNCTION ? "(named-lambda ,@0)" : "(macro-lambda ,@0)", parts);
    Notices.Listener listener = Notices.listen(new Notices.Listener() {});
    try {
      return Evaluator.eval(form);
    } finally {
      Notices.listen(listener);
    }
  }

  private static void define(Symbol symbol, Role role, Definition definition) {
    switch (role) {
      case FUNCTION -> symbol.declareFunction(definition);
      case VARIABLE, CONSTANT -> {
        symbol.declareValue(definition);
        symbol.makeSpecial();
      }
      default -> symbol.putLazily(role.key(), definition);
    }
    if (role != Role.PLACE) {
      symbol.put(
          KIND,
          switch (role) {
            case FUNCTION -> Dialect.Kind.FUNCTION;
            case MACRO -> Dialect.Kind.MACRO;
            case SPECIAL_OPERATOR -> Dialect.Kind.SPECIAL_OPERATOR;
            default -> Dialect.Kind.VARIABLE;
          });
    }
  }

  private static Symbol cellNamed(String name) {
    if (name.startsWith("(setf ")) {
      return Names.intern(name.substring("(setf ".length(), name.length() - 1)).setter();
    }
    return Names.intern(name);
  }
}
