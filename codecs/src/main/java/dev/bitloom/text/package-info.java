/** Text and time as DVB codes them (EN 300 468, annexes A and C), and file names as UTF-8. */
package dev.bitloom.text;
