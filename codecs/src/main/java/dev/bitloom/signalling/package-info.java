/**
 * From PSI and SI to services, components and PIDs with {@link
 * dev.bitloom.signalling.SignallingReceiver}, and back with {@link
 * dev.bitloom.signalling.SignallingBuilder}.
 */
package dev.bitloom.signalling;
