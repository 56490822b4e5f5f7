package com.example.tables;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.IntLoop;
import dev.bitloom.runtime.Loop;

/** Another team's table, with the corners of the language that the standards' tables leave out. */
@Section(tableId = 0xE1, maxLength = 200)
public interface Corners {
  @Bits(16) int pid();
  Loop<Item> items();

  @Union(specifierTag = 0x5F)
  interface Item {
    @Tag @Bits(8) int tag();
    @Body @Length(8) Bytes body();
  }

  @Variant(of = Item.class, tag = 1)
  interface Wide {
    @Bits(64) long unsigned();
    @Bits(value = 12, signed = true) @ReservedAfter(4) int offset();
    @Bits(8) @Computed("offset & 0xFF") int first();
    @Bits(8) @Computed("first + 1 & 0xFF") int second();
  }

  @Variant(of = Item.class, tag = 2)
  interface Words {
    @Length(8) @Text(terminated = true) @PadTo(4) Bytes name();
    @Text(terminated = true) Bytes body();
  }

  @Variant(of = Item.class, tag = 3)
  interface Nest {
    Loop<Item> items();
  }

  @Variant(of = Item.class, tag = 4, specifier = 0x28)
  interface Narrow {
    @Reserved(4) @Bits(4) int channel();
  }

  @Variant(of = Item.class, tag = 4, specifier = 0x29)
  interface Broad {
    @Bits(8) int channel();
  }

  @Variant(of = Item.class, tag = 5)
  interface Branching {
    @Flag boolean listed();
    @Bits(7) @CountOf("numbers") int count();
    @If("listed") @Bits(16) IntLoop numbers();
    @If("peek(8) == 0x47") @Bits(8) @Const(0x47) int marker();
    @If("remaining() > 1") @Bits(16) int extra();
  }

  @Variant(of = Item.class, tag = 6)
  interface Either {
    @As(Left.class)
    @As(Right.class)
    Bytes inner();
  }

  @Structure
  interface Left {
    @As(Left.class)
    @As(Right.class)
    @Length(8) Bytes inner();
    @Bits(8) @Const(0) int side();
  }

  @Structure
  interface Right {
    @As(Left.class)
    @As(Right.class)
    @Length(8) Bytes inner();
    @Bits(8) @Const(1) int side();
  }
}
