/** A received carousel as a read-only {@link java.nio.file.FileSystem}. */
package dev.bitloom.carousel.fs;
