package dev.bitloom.check;

import java.util.List;

/**
 * Some rules, and the code that holds a stream to them. Give one to {@link Checker.Builder#add}.
 * The command {@code bitloom check} finds implementations with {@link java.util.ServiceLoader}.
 */
public interface Check {
  /** Returns every rule that it may report. */
  List<Rule> rules();

  /** Subscribes to one stream. It is called once for each checker, before any input. */
  void start(CheckContext context);
}
