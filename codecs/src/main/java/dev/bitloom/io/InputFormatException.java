package dev.bitloom.io;

import java.io.IOException;

/** The input is not of a kind that can be read. The message is fit to show to a user. */
public final class InputFormatException extends IOException {
  private static final long serialVersionUID = 1L;

  /** Makes an exception whose message names the cause. */
  public InputFormatException(String message) {
    super(message);
  }
}
