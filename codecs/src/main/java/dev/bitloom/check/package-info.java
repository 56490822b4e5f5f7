/**
 * Finds where a stream departs from EN 301 192, TR 101 202, TS 102 006, ATSC A/95 and SMPTE 325M.
 * Feed a {@link dev.bitloom.check.Checker}; add rules with a {@link dev.bitloom.check.Check}.
 */
package dev.bitloom.check;
