package dev.bitloom.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A layout that these bytes have in some context. Dumps show the first alternative whose condition
 * holds and which fits the bytes exactly. Code chooses for itself: it wraps a view around the
 * bytes, or hands a writer to the setter.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
@Repeatable(As.List.class)
public @interface As {
  /** The structure. */
  Class<?> value();

  /** A condition over earlier fields. Leave it out to go by fit alone. */
  String when() default "";

  /** Holds repeated {@code @As} annotations. The compiler writes it for you. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.METHOD)
  @interface List {
    /** The annotations, in source order. */
    As[] value();
  }
}
