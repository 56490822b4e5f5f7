package dev.bitloom.runtime.layout;

import java.util.List;

/**
 * The sections and variants that one package declares. The processor generates one for each such
 * package, and lists it in {@code META-INF/services}. A named module says {@code provides} itself.
 */
public interface LayoutProvider {
  /** Returns the layouts, ordered by class name. */
  List<Layout> layouts();
}
