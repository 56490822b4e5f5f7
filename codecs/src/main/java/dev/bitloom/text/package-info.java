/** Text and time as DVB codes them: EN 300 468, annexes A and C. */
package dev.bitloom.text;
