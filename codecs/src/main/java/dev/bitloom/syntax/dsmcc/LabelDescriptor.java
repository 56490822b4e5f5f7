package dev.bitloom.syntax.dsmcc;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;

/** A label by which an application asks for a module to be fetched early: MHP, annex B. */
@Variant(of = CarouselDescriptor.class, tag = 0x70)
public interface LabelDescriptor {
  @Text Bytes label();
}
