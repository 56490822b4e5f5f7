/** ATSC data broadcasting: the tables of A/90, and the structures that A/95 adds. */
package dev.bitloom.syntax.atsc;
