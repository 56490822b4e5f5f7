/** Turns a checked model into Java source, with one emitter for each generated class. */
package dev.bitloom.processor.emit;
