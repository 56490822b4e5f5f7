package dev.bitloom.carousel;

/**
 * What a stream or stream event object points to: TR 101 202, table 4.12.
 *
 * @param id the tap's id
 * @param use what the stream is used for, such as {@code Tap.STR_EVENT_USE}
 * @param associationTag the tag for {@link ObjectCarousel#pidOf}
 */
public record StreamTap(int id, int use, int associationTag) {}
