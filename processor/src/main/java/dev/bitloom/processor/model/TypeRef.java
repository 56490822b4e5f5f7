package dev.bitloom.processor.model;

import java.util.List;

/** The name of a class, from its outermost class inwards, or of a primitive type. */
public record TypeRef(String packageName, List<String> simpleNames) {
  /** Returns the name that generated classes start with. */
  public String flatName() {
    return String.join("", simpleNames);
  }

  /** Returns the class that is generated for this declaration under a suffix. */
  public TypeRef generated(String suffix) {
    return new TypeRef(packageName, List.of(flatName() + suffix));
  }

  /** Returns the name as source code spells it in full. */
  public String qualifiedName() {
    return (packageName.isEmpty() ? "" : packageName + ".") + String.join(".", simpleNames);
  }

  @Override
  public String toString() {
    return String.join(".", simpleNames);
  }
}
