package conslab.ir;

import org.jspecify.annotations.Nullable;

/**
 * What a function is known by.
 *
 * @param name a symbol or list, or NIL if it is anonymous
 * @param lambdaList the parameters as they were written
 */
public record Heading(Object name, Object lambdaList, @Nullable String documentation) {}
