package dev.bitloom.testkit;

import dev.bitloom.runtime.layout.Field;
import java.util.List;
import java.util.Map;

/**
 * One well-formed structure.
 *
 * @param bytes what the encoder made of the values
 * @param outer the values of the {@code @Outer} fields
 * @param values for each field, the numbers and bytes that went in, in order
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves the package.
record Sample(byte[] bytes, long[] outer, Map<Field, List<Object>> values) {}
