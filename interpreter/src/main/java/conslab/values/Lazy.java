package conslab.values;

/** A definition from the library that is made when it is first asked for, and is then kept. */
public interface Lazy {
  Object force();
}
