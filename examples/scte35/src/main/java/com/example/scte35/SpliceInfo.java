package com.example.scte35;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.Loop;

/** SCTE 35's {@code splice_info_section}, sent in the clear and with its command's length. */
@Section(
    tableId = 0xFC,
    syntaxIndicator = false,
    privateIndicator = false,
    reservedBitsName = "sapType")
public interface SpliceInfo {
  int SPLICE_INSERT = 0x05;
  int TIME_SIGNAL = 0x06;

  @Bits(8) @Const(0) int protocolVersion();
  @Flag @Const(0) boolean encryptedPacket();
  @Bits(6) @Default int encryptionAlgorithm();
  @Bits(33) @Default long ptsAdjustment();
  @Bits(8) @Default("0xFF") int cwIndex();
  @Bits(12) @Default("0xFFF") int tier();
  @Bits(12) @LengthOf(value = "spliceInsert", through = "otherCommand") int spliceCommandLength();
  @Bits(8) int spliceCommandType();
  @If("spliceCommandType == SPLICE_INSERT") SpliceInsert spliceInsert();
  @ElseIf("spliceCommandType == TIME_SIGNAL") SpliceTime timeSignal();
  @Else Bytes otherCommand();
  @Length(16) @Default Loop<SpliceDescriptor> descriptors();
}
