package dev.bitloom.carousel.build;

import java.util.Map;
import java.util.Set;

/**
 * What the signalling of an object carousel has to agree with.
 *
 * @param events the ids that stream event objects give to each name
 * @param paths of the files and links
 */
record ObjectFacts(
    int componentTag, int eventComponentTag, Map<String, Set<Integer>> events, Set<String> paths) {}
