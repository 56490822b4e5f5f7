package dev.bitloom.processor.model;

/** The kinds of compile error. A message starts with the kind's name, so it can be searched for. */
public enum Problem {
  WIDTH,
  ALIGNMENT,
  EXPRESSION,
  AFTER_END,
  EMPTY_ENTRY,
  CONSTANT,
  DUPLICATE_TAG,
  RECURSION,
  TYPE,
  ANNOTATION,
  NAME,
  LENGTH,
  BRANCH,
  UNION,
  UNRESOLVED
}
