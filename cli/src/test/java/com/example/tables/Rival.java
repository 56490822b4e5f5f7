package com.example.tables;

import dev.bitloom.annotations.*;

/** Another team's reading of a table id that Bitloom declares too. It fits one section only. */
@Section(tableId = 0x70, syntaxIndicator = false, crc = false)
public interface Rival {
  @Bits(32) @Const(0x52495641) long magic();
  @Bits(8) int value();
}
