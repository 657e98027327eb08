/**
 * Packages (CLHS 11): the rules about names and their conflicts, over the plain tables of {@code
 * LispPackage}. Conflicts are signalled with restarts, through the condition system.
 */
@NullMarked
package conslab.commonlisp.packages;

import org.jspecify.annotations.NullMarked;
