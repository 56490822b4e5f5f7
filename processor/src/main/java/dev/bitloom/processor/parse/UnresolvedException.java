package dev.bitloom.processor.parse;

/** A declaration names something that does not exist yet. Another processor may generate it. */
public final class UnresolvedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UnresolvedException(String what) {
    super(what, null, false, false);
  }
}
