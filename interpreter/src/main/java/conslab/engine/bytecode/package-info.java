/**
 * The second tier: compiles a hot routine to a hidden JVM class, guessing from what the interpreter
 * saw. Where a guess fails, the code hands its frame back to the interpreter. Uses ASM, the rest of
 * the engine and the built-in declarations.
 */
@NullMarked
package conslab.engine.bytecode;

import org.jspecify.annotations.NullMarked;
