/**
 * Checks for declared tables, which throw {@link java.lang.AssertionError} and so suit any test
 * framework. Start with {@link dev.bitloom.testkit.TableContract}.
 */
package dev.bitloom.testkit;
