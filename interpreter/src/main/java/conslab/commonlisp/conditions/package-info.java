/**
 * Conditions, handlers and restarts (CLHS 9). Conditions are instances of the classes of {@code
 * commonlisp.objects}; the problems that Java code raises become conditions here.
 */
@NullMarked
package conslab.commonlisp.conditions;

import org.jspecify.annotations.NullMarked;
