/** Transport packets to sections and back. */
package dev.bitloom.transport;
