/** How people write the values of fields. A declaration picks one with {@code @Show}. */
package dev.bitloom.runtime.notation;
