package dev.bitloom.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A value that takes no bits here: it is the field of the same name in the enclosing structure, for
 * use in expressions. The method returns {@code boolean}, {@code int} or {@code long}. A view or
 * writer used on its own has a setter for it.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Outer {}
