package conslab.commonlisp.expander;

import conslab.values.Symbol;

/** Keeps users' global definitions out of the code that is expanded while it is in force. */
public interface Protection {
  /** The symbol whose function and macro stand for those of a name; the name itself if none do. */
  Symbol standIn(Symbol name);

  /** Whether a name is taken for a function even if it has been defined as a macro. */
  boolean isFunction(Symbol name);
}
