/**
 * The language in which a syntax table is declared as a Java interface. Start at {@link
 * dev.bitloom.annotations.Structure} and {@link dev.bitloom.annotations.Section}.
 */
package dev.bitloom.annotations;
