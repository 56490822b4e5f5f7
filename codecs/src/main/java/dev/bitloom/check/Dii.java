package dev.bitloom.check;

import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.Loop;
import dev.bitloom.syntax.biop.ModuleInfoView;
import dev.bitloom.syntax.dsmcc.CarouselDescriptor;
import dev.bitloom.syntax.dsmcc.CarouselDescriptorsView;
import dev.bitloom.syntax.dsmcc.DownloadInfoIndication;
import dev.bitloom.syntax.dsmcc.DownloadInfoIndicationView;
import dev.bitloom.syntax.dsmcc.DownloadMessage;
import dev.bitloom.syntax.dsmcc.DownloadSectionView;
import dev.bitloom.syntax.dsmcc.Tap;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/** A well-formed DII. */
final class Dii {
  final long transactionId;
  final DownloadInfoIndicationView body = new DownloadInfoIndicationView();
  private final ModuleInfoView info = new ModuleInfoView();

  Dii(Sighting sighting) {
    this(new DownloadSectionView().wrap(sighting.bytes).message());
  }

  Dii(DownloadMessage message) {
    transactionId = message.transactionId();
    body.wrap(message);
  }

  /** Returns whether it is named as those of a software update are. */
  boolean isSelfNamed() {
    return body.downloadId() == transactionId;
  }

  /** Returns whether any module has a ModuleInfo. Its first byte may be 0, which is no tag. */
  boolean holdsObjects() {
    for (DownloadInfoIndication.Entry module : body.modules()) {
      Bytes bytes = module.moduleInfo();
      if (objectTag(module).isPresent()
          || (info.tryWrap(bytes) && info.encodedLength() == bytes.length() && bytes.get(0) == 0)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the association tag of a module's blocks, if it has a ModuleInfo that gives one. */
  OptionalInt objectTag(DownloadInfoIndication.Entry module) {
    if (info.tryWrap(module.moduleInfo())) {
      for (Tap tap : info.taps()) {
        if (tap.use() == Tap.BIOP_OBJECT_USE) {
          return OptionalInt.of(tap.associationTag());
        }
      }
    }
    return OptionalInt.empty();
  }

  /** Returns a module's descriptors, wherever they are. */
  Bytes descriptors(DownloadInfoIndication.Entry module) {
    return objectTag(module).isPresent() ? info.userInfo() : module.moduleInfo();
  }

  Set<Integer> moduleIds() {
    var ids = new HashSet<Integer>();
    body.modules().forEach(module -> ids.add(module.moduleId()));
    return ids;
  }

  /** Returns the descriptors in some bytes, or none if the bytes are no loop of them. */
  static Loop<CarouselDescriptor> loop(Bytes bytes) {
    var view = new CarouselDescriptorsView();
    return view.tryWrap(bytes) ? view.descriptors() : Loop.of(List.of());
  }
}
