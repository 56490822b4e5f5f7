package dev.bitloom.processor.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How dumps show a field.
 *
 * @param notation the class of its notation, if it has one
 * @param names the numbers that have names, by the names of their enum constants
 */
public record Display(@Nullable TypeRef notation, Map<String, Long> names) {
  public static final Display PLAIN = new Display(null, Map.of());
}
