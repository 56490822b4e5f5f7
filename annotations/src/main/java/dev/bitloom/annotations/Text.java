package dev.bitloom.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** These bytes are text. They stay bytes in views and writers; dumps show characters. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Text {
  /** The {@code BytesNotation} that decodes them. Leave it out for UTF-8. */
  Class<?> value() default void.class;

  /**
   * Whether a NUL ends the text. The getter leaves it out and the writer adds it. Text with a
   * length of its own may lack it; other text runs up to it.
   */
  boolean terminated() default false;
}
