package conslab.values;

/** A value with no syntax of its own, such as a stream. It prints as {@code #<TYPE summary>}. */
public interface LispObject {
  /** The name of the value's class, as {@link Symbols#named} reads it. */
  String typeName();

  /** What to print after the type; may be empty. */
  default String summary() {
    return "";
  }
}
