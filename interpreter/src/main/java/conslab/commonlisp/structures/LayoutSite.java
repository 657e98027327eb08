package conslab.commonlisp.structures;

import conslab.builtin.Arguments;
import conslab.builtin.Builtin;
import conslab.builtin.Macro;
import conslab.builtin.Role;
import conslab.values.Errors;
import conslab.values.Instance;
import conslab.values.Layout;
import conslab.values.LispObject;
import conslab.values.LispType;
import conslab.values.Lists;
import conslab.values.Symbol;
import conslab.values.Template;
import org.jspecify.annotations.Nullable;

/** The place in a constructor where the instance is made. It finds the layout on its first call. */
@LispType("%layout-site")
final class LayoutSite implements LispObject {
  private final Symbol name;
  private @Nullable Layout layout;

  private LayoutSite(Symbol name) {
    this.name = name;
  }

  @Builtin(
      name = "%make-structure",
      args = "name &rest values",
      doc = "An instance of the structure NAME whose slots are VALUES.")
  static Object make(Symbol name, Object[] values) {
    return makeAt(new LayoutSite(name), values);
  }

  @Macro(
      name = "%make-structure",
      role = Role.COMPILER_MACRO,
      args = "name &rest values",
      doc = "Gives a constructor its cache.")
  static Object cache(Object quotedName, Object values) {
    Symbol name = Arguments.symbol(Lists.second(quotedName));
    return Template.of("(%make-structure-at ',0 ,@1)", new LayoutSite(name), values);
  }

  @Builtin(
      name = "%make-structure-at",
      args = "site &rest values",
      doc = "An instance of the structure of SITE whose slots are VALUES.")
  static Object makeAt(LayoutSite site, Object[] values) {
    Layout known = site.layout;
    return new Instance(known != null ? known : site.find(values.length), values);
  }

  private Layout find(int slotCount) {
    Structure structure = name.get(Structure.DEFINED);
    if (structure == null || !structure.isClass() || structure.slots.size() != slotCount) {
      throw Errors.simple("This constructor belongs to an earlier definition of ~S.", name);
    }
    layout = structure.layout();
    return layout;
  }

  @Override
  public String typeName() {
    return "%layout-site";
  }
}
