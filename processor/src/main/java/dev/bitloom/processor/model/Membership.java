package dev.bitloom.processor.model;

/** A variant's place in a union. The specifier is 0, and the length -1, where any will do. */
public record Membership(Declaration union, long tag, long specifier, int length) {}
