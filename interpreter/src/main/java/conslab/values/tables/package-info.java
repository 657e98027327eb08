/**
 * Hash tables for every dialect, with the tests of sameness that look inside containers and their
 * hash functions. It uses {@code conslab.values} and the numeric tower.
 */
@NullMarked
package conslab.values.tables;

import org.jspecify.annotations.NullMarked;
