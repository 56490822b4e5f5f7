package dev.bitloom.check;

/** How much a finding weighs. */
public enum Severity {
  /** The stream breaks a requirement, and the input proves it. */
  ERROR,
  /** It departs from advice, does what is common though not right, or may be at fault. */
  WARNING
}
