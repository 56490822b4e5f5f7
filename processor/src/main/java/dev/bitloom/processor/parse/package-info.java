/** Reads annotated interfaces into the model. */
package dev.bitloom.processor.parse;
