package dev.bitloom.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares the body of a {@link Union} for one tag. The rows start after the union's own, so a
 * descriptor declares neither its tag nor its length. Repeat the annotation to join unions under
 * different tags.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
@Repeatable(Variant.List.class)
public @interface Variant {
  /** The unions to join. */
  Class<?>[] of();

  /** The tag. */
  long tag();

  /** The private data specifier under which the tag has this meaning, or 0 for any. */
  long specifier() default 0;

  /** The body length in bytes, for the rare tag whose meaning depends on it. */
  int length() default -1;

  /** Holds repeated {@code @Variant} annotations. The compiler writes it for you. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.TYPE)
  @interface List {
    /** The annotations, in source order. */
    Variant[] value();
  }
}
