/**
 * The numeric tower that every dialect shares. An integer is a Long or, only outside its range, a
 * BigInteger; the other numbers are {@link Ratio}, Float, Double and {@link Complex}. It uses only
 * {@code conslab.values}.
 */
@NullMarked
package conslab.values.numbers;

import org.jspecify.annotations.NullMarked;
