package dev.bitloom.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * This row is there only under a condition. Rows in sequence with the same condition form one
 * branch.
 *
 * <p>An absent number reads as zero, and absent bytes and loops as empty. The view has {@code
 * hasX()} for a conditional row {@code x}; the interface may declare it too.
 *
 * <p>A condition on {@code remaining()}, {@code peek(n)}, a tag, or a field that the writer fills
 * in cannot be known while writing. There the branch is present if the caller writes it.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface If {
  /** A boolean expression over earlier fields. */
  String value();
}
