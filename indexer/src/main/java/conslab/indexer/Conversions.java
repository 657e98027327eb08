package conslab.indexer;

import java.util.Locale;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** The Java expressions that turn Lisp values into a method's parameters. */
final class Conversions {
  private Conversions() {}

  static String of(VariableElement parameter, LambdaVariable variable, String value) {
    TypeMirror type = parameter.asType();
    if (type.getKind() == TypeKind.ARRAY) {
      return "(Object[]) " + value;
    }
    if (type.getKind() == TypeKind.BOOLEAN) {
      String missing = "t".equals(variable.fallback()) ? " == null || " : " != null && ";
      return value + missing + value + " != self.truth().no()";
    }
    String converted = supplied(parameter, type, value);
    if (!variable.optional() || converted.equals(value)) {
      return converted;
    }
    if (type.getKind().isPrimitive()) {
      if (variable.fallback() == null) {
        throw new BadDeclaration(parameter, "An optional number needs a default, as in (start 0).");
      }
      return value + " == null ? " + variable.fallback() + " : " + converted;
    }
    // NIL is the usual way to say "no function" or "no string"; but it is a symbol.
    String orFalse =
        nameOf(type).equals("conslab.values.Symbol")
            ? ""
            : " || " + value + " == self.truth().no()";
    return value + " == null" + orFalse + " ? null : " + converted;
  }

  /** The type's name without its annotations. */
  static String nameOf(TypeMirror type) {
    return type instanceof DeclaredType declared
        ? ((TypeElement) declared.asElement()).getQualifiedName().toString()
        : type.getKind().name().toLowerCase(Locale.ROOT);
  }

  private static String supplied(VariableElement parameter, TypeMirror type, String value) {
    return switch (nameOf(type)) {
      case "java.lang.Object" -> value;
      case "int" -> "Arguments.index(" + value + ")";
      case "long" -> "Arguments.integer(" + value + ")";
      case "double" -> "Arguments.real(" + value + ")";
      case "java.lang.Number" -> "Arguments.number(" + value + ")";
      case "java.lang.String" -> "LispString.textOf(" + value + ")";
      default -> {
        if (!(type instanceof DeclaredType declared)) {
          throw new BadDeclaration(parameter, "No Lisp value converts to this type.");
        }
        yield toClass(parameter, (TypeElement) declared.asElement(), value);
      }
    };
  }

  private static String toClass(VariableElement parameter, TypeElement type, String value) {
    String name = type.getQualifiedName().toString();
    for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
      if (method.getSimpleName().contentEquals("designated")
          && method.getModifiers().contains(Modifier.STATIC)) {
        return name + ".designated(" + value + ")";
      }
    }
    for (AnnotationMirror annotation : type.getAnnotationMirrors()) {
      if (annotation.getAnnotationType().toString().equals("conslab.values.LispType")) {
        String lispType = DeclaredMethod.valuesOf(annotation).get("value");
        return "(%s) (%s instanceof %s ? %s : Errors.wrongType(%s, \"%s\"))"
            .formatted(name, value, name, value, value, lispType);
      }
    }
    throw new BadDeclaration(
        parameter, name + " needs @LispType, or a static method designated(Object).");
  }
}
