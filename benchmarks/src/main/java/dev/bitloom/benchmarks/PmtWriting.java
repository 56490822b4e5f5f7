package dev.bitloom.benchmarks;

import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.Loop;
import dev.bitloom.syntax.mpeg.ProgramMap;
import dev.bitloom.syntax.mpeg.ProgramMapView;
import dev.bitloom.syntax.mpeg.ProgramMapWriter;
import dev.bitloom.syntax.mpeg.SiDescriptor;
import dev.bitloom.syntax.mpeg.SiDescriptorWriter;
import dev.bitloom.transport.SectionSupplier;
import java.util.ArrayList;

/** Writes a PMT from plain values, field by field, with its lengths and CRC. */
final class PmtWriting {
  private final ProgramMapWriter out = new ProgramMapWriter();
  private final byte[] buffer = new byte[SectionSupplier.MAX_SECTION_SIZE];
  private final int programNumber;
  private final int versionNumber;
  private final int pcrPid;
  private final Tagged[] descriptors;
  private final Elementary[] streams;

  /** Takes the values from a section, and checks that they give its bytes again. */
  PmtWriting(byte[] section) {
    var pmt = new ProgramMapView().wrap(section, 0, section.length);
    programNumber = pmt.programNumber();
    versionNumber = pmt.versionNumber();
    pcrPid = pmt.pcrPid();
    descriptors = copy(pmt.descriptors());
    var list = new ArrayList<Elementary>();
    pmt.streams().forEach(stream -> list.add(new Elementary(stream)));
    streams = list.toArray(Elementary[]::new);
    if (!Bytes.of(buffer, 0, write()).contentEquals(section)) {
      throw new IllegalStateException("the PMT was written with other bytes");
    }
  }

  int write() {
    out.wrap(buffer, 0).programNumber(programNumber).versionNumber(versionNumber).pcrPid(pcrPid);
    write(descriptors, out.descriptors());
    var loop = out.streams();
    for (Elementary stream : streams) {
      var entry = loop.add().streamType(stream.type).elementaryPid(stream.pid);
      write(stream.descriptors, entry.descriptors());
    }
    return out.finish();
  }

  private static void write(Tagged[] descriptors, SiDescriptorWriter.Entries loop) {
    for (Tagged descriptor : descriptors) {
      loop.add(descriptor.tag, descriptor.body);
    }
  }

  private static Tagged[] copy(Loop<SiDescriptor> descriptors) {
    var list = new ArrayList<Tagged>();
    descriptors.forEach(descriptor -> list.add(new Tagged(descriptor)));
    return list.toArray(Tagged[]::new);
  }

  private static final class Tagged {
    final int tag;
    final byte[] body;

    Tagged(SiDescriptor descriptor) {
      tag = descriptor.descriptorTag();
      body = descriptor.body().toArray();
    }
  }

  private static final class Elementary {
    final int type;
    final int pid;
    final Tagged[] descriptors;

    Elementary(ProgramMap.Stream stream) {
      type = stream.streamType();
      pid = stream.elementaryPid();
      descriptors = copy(stream.descriptors());
    }
  }
}
