package dev.bitloom.transport;

/** How sections are laid into packets. */
public enum Packing {
  /** A section begins right after the one before it. This wastes no bytes. */
  PACKED,
  /** Each section begins a packet, and its last packet is filled with stuffing. */
  ALIGNED
}
