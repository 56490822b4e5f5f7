package dev.bitloom.ssu;

/**
 * What an update is called: TS 102 006, 9.5.2.11.
 *
 * @param language an ISO 639-2 code
 * @param name the name
 * @param text a summary, which may be empty
 */
public record EventName(String language, String name, String text) {}
