/**
 * The ATSC Transport Stream File System (A/95): an object carousel whose files have URIs, content
 * types and times, and which a Data Service Table announces.
 */
package dev.bitloom.tsfs;
