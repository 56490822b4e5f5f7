package dev.bitloom.syntax.dsmcc;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;

/** The media type of a file: MHP, annex B, and ATSC A/95, 3.6.3. */
@Variant(of = CarouselDescriptor.class, tag = 0x72)
public interface ContentTypeDescriptor {
  @Text Bytes contentType();
}
