package conslab.racket.syntax;

import conslab.builtin.Macro;
import conslab.racket.Racket;
import conslab.scheme.data.Names;
import conslab.scheme.data.Special;
import conslab.scheme.expander.Context;
import conslab.scheme.expander.Prelude;
import conslab.values.Cons;
import conslab.values.Key;
import conslab.values.Lists;
import conslab.values.Symbol;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** The forms {@code struct} and {@code define-struct}. */
final class StructDefinition {
  /** On a struct's name: the list of all that its latest definition defined, for struct-out. */
  static final Key<Cons> DEFINED_NAMES = new Key<>(Cons.class);

  private static final Prelude RACKET = Racket.PRELUDE;

  private final Context context;
  private final Symbol name;
  private final List<Object> names = new ArrayList<>();
  private final List<Object> definitions = new ArrayList<>();
  private final List<Symbol> makers = new ArrayList<>();
  private boolean transparent;
  private boolean mutable;
  private Object guard = false;
  private Object writer = false;

  private StructDefinition(Context context, Object name) {
    this.context = context;
    this.name = context.identifier(name);
  }

  @Macro(
      name = "struct",
      args = "&environment context name fields &rest options",
      doc = "Defines a type, as in (struct point (x y) #:transparent). A parent may follow NAME.")
  static Object struct(Context context, Object name, Object fields, Object options) {
    StructDefinition definition = new StructDefinition(context, name);
    return Names.isSymbol(fields) && options instanceof Cons rest
        ? definition.expand(fields, rest.car, rest.cdr)
        : definition.expand(false, fields, options);
  }

  @Macro(
      name = "define-struct",
      args = "&environment context name fields &rest options",
      doc = "Like struct, and also defines make-NAME. With a parent, NAME is (name parent).")
  static Object defineStruct(Context context, Object name, Object fields, Object options) {
    List<Object> heading =
        name instanceof Cons ? context.parts(name, 2, 2, "(name parent)") : List.of(name, false);
    StructDefinition definition = new StructDefinition(context, heading.get(0));
    definition.makers.add(Names.intern("make-" + definition.name));
    return definition.expand(heading.get(1), fields, options);
  }

  private Object expand(Object parent, Object fields, Object options) {
    for (Iterator<Object> rest = Lists.toList(options).iterator(); rest.hasNext(); ) {
      option(rest.next(), rest);
    }
    define(Names.intern("struct:" + name), "(define ,0 (%struct-type ,1))", 0);
    define(Names.intern(name + "?"), "(define ,0 (%predicate (%struct-type ,1) ',0))", 0);
    for (Symbol maker : makers) {
      define(maker, "(define ,0 (%struct-maker ,1 ',0))", 0);
    }
    List<Object> fieldNames = new ArrayList<>();
    for (Object field : context.parts(fields, 0, Integer.MAX_VALUE, "(field ...)")) {
      fieldNames.add(field(field, fieldNames));
    }
    name.put(DEFINED_NAMES, new Cons(name, Lists.from(names)));
    return RACKET.form(
        "(begin (define ,0 (%struct ',0 ,1 '(,@2) ,3 ,4 ,5)) ,@6)",
        name, parent, fieldNames, transparent, guard, writer, definitions);
  }

  private Symbol field(Object spec, List<Object> earlier) {
    List<Object> parts =
        spec instanceof Cons ? context.parts(spec, 1, 2, "[field #:mutable]") : List.of(spec);
    Symbol field = context.identifier(parts.get(0));
    if (earlier.contains(field)) {
      throw context.error("struct: duplicate field identifier\n  at: ~S", field);
    } else if (parts.size() == 2 && parts.get(1) != Names.keyword("mutable")) {
      throw unsupported(parts.get(1));
    }
    define(
        Names.intern(name + "-" + field), "(define ,0 (%struct-getter ,1 ',0 ,2))", earlier.size());
    if (mutable || parts.size() == 2) {
      Symbol setter = Names.intern("set-" + name + "-" + field + "!");
      define(setter, "(define ,0 (%struct-setter ,1 ',0 ,2))", earlier.size());
    }
    return field;
  }

  private void option(Object keyword, Iterator<Object> rest) {
    switch (Names.isKeyword(keyword) ? Names.text((Symbol) keyword) : "") {
      case "transparent", "prefab" -> transparent = true;
      case "mutable" -> mutable = true;
      case "authentic" -> {}
      case "inspector" -> transparent = !Special.isTrue(operand(keyword, rest));
      case "guard" -> guard = operand(keyword, rest);
      case "constructor-name", "extra-constructor-name" ->
          makers.add(context.identifier(operand(keyword, rest)));
      case "property", "methods" -> printing(operand(keyword, rest), operand(keyword, rest));
      default -> throw unsupported(keyword);
    }
  }

  private void printing(Object property, Object value) {
    if (context.isWord(property, "prop:custom-write")) {
      writer = value;
    } else if (context.isWord(property, "gen:custom-write")) {
      // Late, because the methods use accessors that do not exist until the type does.
      writer =
          RACKET.form(
              "(lambda arguments ,@0 (apply ,1 arguments))",
              context.properList(value),
              Names.intern("write-proc"));
    } else {
      throw unsupported(property);
    }
  }

  private Object operand(Object keyword, Iterator<Object> rest) {
    if (!rest.hasNext()) {
      throw context.error("struct: expected a value after ~S", keyword);
    }
    return rest.next();
  }

  private void define(Symbol defined, String template, int index) {
    names.add(defined);
    definitions.add(RACKET.form(template, defined, name, index));
  }

  private RuntimeException unsupported(Object option) {
    return context.error("struct: Conslab's Racket does not have the option ~S", option);
  }
}
