package dev.bitloom.runtime.layout;

/** What a generated layout needs to evaluate an expression. For generated code only. */
public interface Environment {
  /** Returns a number, or 1 or 0 for a flag or a condition. An absent field is 0. */
  long value(int slot);

  /** Returns the bytes left in the innermost scope. */
  long remaining();

  /** Returns the next bits, or -1 if the innermost scope ends before them. */
  long peek(int bits);
}
