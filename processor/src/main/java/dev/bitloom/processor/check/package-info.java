/** Finds declarations that read well row by row but cannot work as a whole. */
package dev.bitloom.processor.check;
