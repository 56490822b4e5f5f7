/** The syntax of ISO/IEC 13818-1: packets, PES, the PSI tables and their descriptors. */
package dev.bitloom.syntax.mpeg;
