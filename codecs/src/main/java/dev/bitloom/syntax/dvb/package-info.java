/**
 * The syntax of DVB: service information (EN 300 468), data broadcasting (EN 301 192), software
 * updates (TS 102 006) and application signalling (TS 102 809).
 */
package dev.bitloom.syntax.dvb;
