package dev.bitloom.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * This number is the length in bytes of all the rows after it: a {@link LengthOf} that needs no
 * names, and so works in a {@link Fragment}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface LengthOfRest {
  /** How much larger the transmitted value is than the bytes it bounds. */
  int plus() default 0;
}
