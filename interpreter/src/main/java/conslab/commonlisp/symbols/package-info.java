/**
 * Symbols (CLHS 10): their names, values and properties. It uses the values, conses and packages.
 */
@NullMarked
package conslab.commonlisp.symbols;

import org.jspecify.annotations.NullMarked;
