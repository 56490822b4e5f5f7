/** The entry points of the processor. The work runs parse, model, check, emit. */
package dev.bitloom.processor;
