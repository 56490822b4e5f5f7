package dev.bitloom.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets a writer skip this row. A skipped number takes the given value; skipped bytes and loops are
 * empty.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Default {
  /** An expression over earlier fields. Leave it out for zero, and on bytes and loops. */
  String value() default "";
}
