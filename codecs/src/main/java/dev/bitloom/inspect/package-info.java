/** Says what an unknown stream carries and what is wrong with it. Start at {@link Inspector}. */
package dev.bitloom.inspect;
