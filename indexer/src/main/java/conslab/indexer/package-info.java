/**
 * The annotation processor that runs while the interpreter is compiled. It writes the index of
 * built-ins and the classes that call them, so that starting up needs no reflection over methods.
 */
@NullMarked
package conslab.indexer;

import org.jspecify.annotations.NullMarked;
