package conslab.values;

import org.jspecify.annotations.Nullable;

/** A structure, record, condition or standard object. A slot that holds null is unbound. */
public class Instance {
  public Layout layout;
  public @Nullable Object[] slots;

  public Instance(Layout layout, @Nullable Object[] slots) {
    this.layout = layout;
    this.slots = slots;
  }
}
