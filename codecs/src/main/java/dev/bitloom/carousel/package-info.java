/**
 * Data and object carousels (EN 301 192, 8 and 9; TR 101 202, 4.6 and 4.7). To receive them, start
 * at {@link dev.bitloom.carousel.CarouselReceiver}.
 */
package dev.bitloom.carousel;
