package dev.bitloom.syntax.mpeg;

import dev.bitloom.annotations.*;

/** The header of a {@link TransportPacket} on its own, whatever follows it. */
@Structure
public interface TransportPacketHeader extends PacketStart {}
