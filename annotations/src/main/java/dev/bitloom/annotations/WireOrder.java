package dev.bitloom.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Records the source order of a declaration's methods, which class files do not promise to keep.
 * The processor puts it on each generated layout, and reads it when another compilation builds on
 * that declaration. Never write it by hand.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface WireOrder {
  /** The method names, in source order. */
  String[] value();
}
