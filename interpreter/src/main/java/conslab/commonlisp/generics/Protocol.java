package conslab.commonlisp.generics;

import conslab.commonlisp.objects.LispClass;
import conslab.values.Instance;
import conslab.values.LispFunction;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The generic functions that the object system itself calls. */
@SuppressWarnings("ImmutableEnumChecker") // each constant stands for one lazily made function
public enum Protocol {
  MAKE_INSTANCE("make-instance", "symbol", "class"),
  ALLOCATE_INSTANCE("allocate-instance", "class"),
  INITIALIZE_INSTANCE("initialize-instance", "standard-object", "structure-object", "condition"),
  REINITIALIZE_INSTANCE(
      "reinitialize-instance", "standard-object", "structure-object", "condition"),
  SHARED_INITIALIZE("shared-initialize", "standard-object", "structure-object", "condition"),
  CHANGE_CLASS("change-class", "t symbol", "standard-object class"),
  UPDATE_FOR_DIFFERENT_CLASS(
      "update-instance-for-different-class", "standard-object standard-object"),
  UPDATE_FOR_REDEFINED_CLASS("update-instance-for-redefined-class", "standard-object", "condition"),
  MAKE_INSTANCES_OBSOLETE("make-instances-obsolete", "symbol", "standard-class"),
  SLOT_MISSING("slot-missing", "t"),
  SLOT_UNBOUND("slot-unbound", "t"),
  SLOT_VALUE_USING_CLASS("mop:slot-value-using-class", "t"),
  SET_SLOT_VALUE_USING_CLASS("(setf mop:slot-value-using-class)", "t"),
  SLOT_BOUNDP_USING_CLASS("mop:slot-boundp-using-class", "t"),
  SLOT_MAKUNBOUND_USING_CLASS("mop:slot-makunbound-using-class", "t"),
  VALIDATE_SUPERCLASS("mop:validate-superclass", "class class"),
  NO_APPLICABLE_METHOD("no-applicable-method", "t"),
  NO_NEXT_METHOD("no-next-method", "t"),
  PRINT_OBJECT("print-object", "t", "standard-object", "structure-object"),
  DESCRIBE_OBJECT("describe-object", "t", "standard-object");

  private final LibraryGeneric generic;

  Protocol(String name, String... specializers) {
    generic = new LibraryGeneric(name, specializers);
  }

  /** Declares these, and the standard's other generic functions. */
  public static void install() {
    for (Protocol each : values()) {
      each.generic.install();
    }
    new LibraryGeneric("class-name", "class").install();
    new LibraryGeneric("(setf class-name)", "t class").install();
    new LibraryGeneric("add-method", "generic-function method").install();
    new LibraryGeneric("remove-method", "generic-function method").install();
    new LibraryGeneric("find-method", "generic-function").install();
    new LibraryGeneric("compute-applicable-methods", "generic-function").install();
    new LibraryGeneric("method-qualifiers", "method").install();
    new LibraryGeneric("function-keywords", "method").install();
    new LibraryGeneric("documentation", "t").install();
    new LibraryGeneric("(setf documentation)", "t").install();
    new LibraryGeneric(
            "make-load-form", "standard-object", "structure-object", "condition", "class")
        .install();
  }

  public LispFunction function() {
    return generic.function();
  }

  public Object call(Object... arguments) {
    return function().apply(arguments);
  }

  public boolean isCustomized() {
    return !generic.addedMethods().isEmpty();
  }

  public boolean isCustomizedFor(Object firstArgument) {
    for (Method method : generic.addedMethods()) {
      if (method.appliesTo(firstArgument)) {
        return true;
      }
    }
    return false;
  }

  /** The methods that programs have added for calls that begin with these arguments. */
  public List<Method> addedMethodsFor(Object... arguments) {
    List<Method> methods = new ArrayList<>();
    for (Method method : generic.addedMethods()) {
      if (method.appliesTo(arguments)) {
        methods.add(method);
      }
    }
    return methods;
  }

  public List<Method> addedMethodsForInstanceOf(LispClass type) {
    return addedMethodsFor(standIn(type));
  }

  /** The functions of the added methods in running order, or null unless all are :AFTER methods. */
  public LispFunction @Nullable [] onlyAfterMethodsFor(LispClass type) {
    List<Method> afters = new ArrayList<>();
    if (function() instanceof GenericFunction made) {
      for (Method method : made.applicable(new Object[] {standIn(type)})) {
        if (method.isQualified("after")) {
          afters.add(0, method);
        } else if (method.source != Method.Source.LIBRARY) {
          return null;
        }
      }
    }
    return StandardCombination.functions(afters);
  }

  private static Instance standIn(LispClass type) {
    return new Instance(type.instanceLayout(), LispFunction.NO_ARGUMENTS);
  }
}
