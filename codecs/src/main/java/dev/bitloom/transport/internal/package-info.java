/** What the builders of all layers share. Not exported. */
package dev.bitloom.transport.internal;
