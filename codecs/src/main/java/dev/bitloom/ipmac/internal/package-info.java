/** What the INT and MPE receivers share. Not exported. */
package dev.bitloom.ipmac.internal;
