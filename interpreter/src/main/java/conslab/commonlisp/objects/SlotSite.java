package conslab.commonlisp.objects;

import conslab.builtin.Builtin;
import conslab.builtin.Macro;
import conslab.builtin.Role;
import conslab.values.Instance;
import conslab.values.Layout;
import conslab.values.LispObject;
import conslab.values.LispType;
import conslab.values.Lists;
import conslab.values.Symbol;
import conslab.values.Symbols;
import conslab.values.Template;
import org.jspecify.annotations.Nullable;

/** Access to a slot whose name is constant. It remembers where the last two classes keep it. */
@LispType("%slot-site")
public final class SlotSite implements LispObject {
  private final Symbol name;
  private @Nullable Layout recent;
  private int recentLocation;
  private @Nullable Layout earlier;
  private int earlierLocation;

  public SlotSite(Symbol name) {
    this.name = name;
  }

  /** The index of a slot that can be read and written directly in such instances, or -1. */
  public static int locate(Layout layout, Symbol name) {
    // Methods on SLOT-VALUE-USING-CLASS may yet be defined for a program's own metaclass.
    boolean direct =
        !layout.isObsolete()
            && layout.owner() instanceof LispClass type
            && Classes.of(type) == type.kind().metaclass()
            && !Slots.isIntercepted(type);
    return direct ? layout.slotNames().indexOf(name) : -1;
  }

  @Builtin(name = "%slot-value", args = "object site", doc = "SLOT-VALUE with a cache.")
  public static Object read(Object object, SlotSite site) {
    if (object instanceof Instance instance) {
      int location = site.locationIn(instance.layout);
      Object value = location < 0 ? null : instance.slots[location];
      if (value != null) {
        return value;
      }
    }
    return Slots.value(object, site.name);
  }

  @Builtin(
      name = "%write-slot",
      args = "value object site",
      doc = "(SETF SLOT-VALUE) with a cache.")
  public static Object write(Object value, Object object, SlotSite site) {
    if (object instanceof Instance instance) {
      int location = site.locationIn(instance.layout);
      if (location >= 0) {
        instance.slots[location] = value;
        return value;
      }
    }
    return Slots.setValue(value, object, site.name);
  }

  @Macro(
      name = "slot-value",
      role = Role.COMPILER_MACRO,
      args = "&whole form object slot-name",
      doc = "Gives a read of a constant slot a cache.")
  static Object cacheRead(Object form, Object object, Object nameForm) {
    SlotSite site = of(nameForm);
    return site == null ? form : Template.of("(%slot-value ,0 ',1)", object, site);
  }

  @Macro(
      name = "(setf slot-value)",
      role = Role.COMPILER_MACRO,
      args = "&whole form value object slot-name",
      doc = "Gives a write of a constant slot a cache.")
  static Object cacheWrite(Object form, Object value, Object object, Object nameForm) {
    SlotSite site = of(nameForm);
    return site == null ? form : Template.of("(%write-slot ,0 ,1 ',2)", value, object, site);
  }

  private static @Nullable SlotSite of(Object nameForm) {
    return Lists.startsWith(nameForm, Symbols.QUOTE)
            && Lists.second(nameForm) instanceof Symbol name
        ? new SlotSite(name)
        : null;
  }

  private int locationIn(Layout layout) {
    if (layout.isObsolete()) {
      return -1;
    }
    if (layout == recent) {
      return recentLocation;
    }
    return layout == earlier ? earlierLocation : learn(layout);
  }

  private int learn(Layout layout) {
    earlier = recent;
    earlierLocation = recentLocation;
    recent = layout;
    recentLocation = locate(layout, name);
    return recentLocation;
  }

  @Override
  public String typeName() {
    return "%slot-site";
  }

  @Override
  public String summary() {
    return name.name();
  }
}
