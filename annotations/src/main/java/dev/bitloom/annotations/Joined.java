package dev.bitloom.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * One value spread over several earlier fields. It takes no bits itself. The view joins the parts,
 * and the writer takes the whole value at this row and fills them in.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Joined {
  /** The method names of the parts, the most significant first. */
  String[] value();
}
