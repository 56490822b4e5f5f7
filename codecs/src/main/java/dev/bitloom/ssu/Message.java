package dev.bitloom.ssu;

import java.util.OptionalInt;

/**
 * A message to the user, with its parts joined: TS 102 006, 9.5.2.12 and 9.5.2.14.
 *
 * @param language an ISO 639-2 code
 * @param index which of the maker's messages this is, if it is an enhanced one
 * @param text the text
 * @param complete whether no part is missing
 */
public record Message(String language, OptionalInt index, String text, boolean complete) {}
