package conslab.racket.data;

import conslab.scheme.data.Names;
import conslab.scheme.data.RecordConstructor;
import conslab.scheme.data.RecordType;
import conslab.values.Errors;
import conslab.values.LispFunction;
import conslab.values.Symbol;
import conslab.values.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type that {@code struct} made. Programs reach it through its constructor. */
public final class StructType extends RecordType {
  public static final StructType BOX = builtIn("box", "content");
  public static final StructType MPAIR = builtIn("mpair", "mcar", "mcdr");

  private final @Nullable StructType parent;
  private final @Nullable LispFunction guard;
  private final @Nullable LispFunction writer;

  /**
   * Makes a type.
   *
   * @param guard checks the fields' values, given with the type's name, and returns them
   * @param writer prints an instance, given with a port and a mode
   */
  public StructType(
      Symbol name,
      List<Symbol> fields,
      @Nullable StructType parent,
      boolean transparent,
      @Nullable LispFunction guard,
      @Nullable LispFunction writer) {
    super(name, fields, parent, transparent);
    this.parent = parent;
    this.guard = guard;
    this.writer = writer == null && parent != null ? parent.writer : writer;
  }

  /** The type that a struct's name stands for. */
  public static StructType designated(Object constructor) {
    if (constructor instanceof RecordConstructor maker && maker.type() instanceof StructType type) {
      return type;
    }
    throw Errors.wrongType(constructor, "struct-constructor-procedure");
  }

  /** The index of the first field that this type adds to its parent's. */
  public int firstOwnField() {
    return parent == null ? 0 : parent.size();
  }

  public @Nullable LispFunction writer() {
    return writer;
  }

  public RecordConstructor constructor(Symbol name) {
    if (!isGuarded()) {
      return new RecordConstructor(name, this);
    }
    return new RecordConstructor(name, this) {
      @Override
      protected Object make(Object[] fields) {
        for (StructType type = StructType.this; type != null; type = type.parent) {
          type.check(fields, layout().name());
        }
        return super.make(fields);
      }
    };
  }

  private boolean isGuarded() {
    return guard != null || (parent != null && parent.isGuarded());
  }

  private void check(Object[] fields, Symbol name) {
    if (guard == null) {
      return;
    }
    Object[] arguments = Arrays.copyOf(fields, size() + 1);
    arguments[size()] = name;
    Object[] checked = Values.toArray(guard.callForValues(arguments));
    if (checked.length != size()) {
      throw Errors.simple("~A: the guard must return ~A values", name, size());
    }
    System.arraycopy(checked, 0, fields, 0, size());
  }

  private static StructType builtIn(String name, String... fields) {
    List<Symbol> names = new ArrayList<>();
    for (String field : fields) {
      names.add(Names.intern(field));
    }
    return new StructType(Names.intern(name), names, null, true, null, null);
  }
}
