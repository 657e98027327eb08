package conslab.commonlisp.types;

import conslab.commonlisp.objects.Classes;
import conslab.values.Instance;
import conslab.values.Layout;
import conslab.values.LispObject;
import conslab.values.LispType;
import conslab.values.Sketch;
import org.jspecify.annotations.Nullable;

/**
 * A constant type specifier in code. It is parsed when first used, and again after a definition.
 */
@LispType("%type-site")
public final class TypeSite implements LispObject {
  private final Object specifier;
  private Type type = TypeParser.NOTHING;
  private int epoch = -1;

  /** The layouts of the last instances that were and were not of a class. */
  private @Nullable Layout accepted;

  private @Nullable Layout refused;

  public TypeSite(Object specifier) {
    this.specifier = specifier;
  }

  public Object specifier() {
    return specifier;
  }

  public boolean matches(Object object) {
    if (epoch != Classes.epoch()) {
      type = TypeParser.parse(specifier);
      epoch = Classes.epoch();
      accepted = null;
      refused = null;
    }
    if (object instanceof Instance instance) {
      return instance.layout == accepted || (instance.layout != refused && learn(instance));
    }
    return type.matches(object);
  }

  private boolean learn(Instance instance) {
    boolean matches = type.matches(instance);
    if (type instanceof Type.OfClass) {
      if (matches) {
        accepted = instance.layout;
      } else {
        refused = instance.layout;
      }
    }
    return matches;
  }

  @Override
  public String typeName() {
    return "%type-site";
  }

  @Override
  public String summary() {
    return Sketch.of(specifier);
  }
}
