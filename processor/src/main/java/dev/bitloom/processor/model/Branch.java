package dev.bitloom.processor.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rows in sequence that are all present or all absent.
 *
 * @param name the name of the first row
 * @param condition the condition, or null for an else-branch
 * @param earlier the branches of the same chain before this one, any of which excludes it
 * @param open whether a writer cannot evaluate the condition, and goes by what it is given
 */
public record Branch(String name, @Nullable Expr condition, List<Branch> earlier, boolean open) {}
