package dev.bitloom.processor.model;

import java.util.List;

/**
 * What is known of a declared interface apart from its rows.
 *
 * @param type the interface
 * @param kind the annotation that declares it
 * @param dumpName its name in dumps and JSON
 * @param doc its Javadoc, which may be empty
 * @param isPublic whether other packages can use it
 * @param methodOrder the abstract methods that it declares itself, in source order
 * @param site where it is declared
 */
public record Heading(
    TypeRef type,
    Kind kind,
    String dumpName,
    String doc,
    boolean isPublic,
    List<String> methodOrder,
    Site site) {
  /** The kinds of declaration. */
  public enum Kind {
    STRUCTURE,
    SECTION,
    UNION,
    VARIANT,
    FRAGMENT
  }
}
