package dev.bitloom.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Reserved or marker bits before this row and its {@link Length}: written as ones, ignored on
 * reading.
 *
 * <p>On a {@code void} method they are the whole row, for a branch that has nothing else.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Reserved {
  /** The width in bits, 1 to 64. */
  int value();

  /** Whether to write zeros instead of ones. */
  boolean zeros() default false;
}
