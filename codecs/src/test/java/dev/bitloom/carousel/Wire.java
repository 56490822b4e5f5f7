package dev.bitloom.carousel;

import dev.bitloom.runtime.Crc32;
import dev.bitloom.syntax.biop.Binding;
import dev.bitloom.syntax.biop.BiopMessageWriter;
import dev.bitloom.syntax.biop.BiopProfileBodyWriter;
import dev.bitloom.syntax.biop.ConnBinderWriter;
import dev.bitloom.syntax.biop.DirectoryMessageWriter;
import dev.bitloom.syntax.biop.DvbCarouselNsapAddressWriter;
import dev.bitloom.syntax.biop.FileInfoWriter;
import dev.bitloom.syntax.biop.FileMessageWriter;
import dev.bitloom.syntax.biop.IorWriter;
import dev.bitloom.syntax.biop.LiteOptionsProfileBodyWriter;
import dev.bitloom.syntax.biop.ModuleInfoWriter;
import dev.bitloom.syntax.biop.ObjectLocationWriter;
import dev.bitloom.syntax.biop.ServiceGatewayInfoWriter;
import dev.bitloom.syntax.dsmcc.CarouselDescriptorWriter;
import dev.bitloom.syntax.dsmcc.CompressedModuleDescriptorWriter;
import dev.bitloom.syntax.dsmcc.Crc32DescriptorWriter;
import dev.bitloom.syntax.dsmcc.DownloadDataBlockWriter;
import dev.bitloom.syntax.dsmcc.DownloadInfoIndicationWriter;
import dev.bitloom.syntax.dsmcc.DownloadMessageWriter;
import dev.bitloom.syntax.dsmcc.DownloadSectionWriter;
import dev.bitloom.syntax.dsmcc.DownloadServerInitiateWriter;
import dev.bitloom.syntax.dsmcc.GroupInfoIndicationWriter;
import dev.bitloom.syntax.dsmcc.MessageSelectorWriter;
import dev.bitloom.syntax.dsmcc.NameDescriptorWriter;
import dev.bitloom.syntax.dsmcc.Tap;
import dev.bitloom.testsupport.Hex;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.DeflaterOutputStream;

/** Writes the messages of a carousel one by one, so that a test can send any mixture of them. */
@SuppressWarnings("ArrayRecordComponent") // Its records are never compared.
final class Wire {
  static final long CAROUSEL = 7;
  static final int BLOCK = 100;
  static final int HOME_TAG = 0x0A;
  static final long DII = 0x8000_0002L;
  static final long TIME_OUT = 5_000_000;

  private Wire() {}

  /** A module, with the size and the info that its DII is to give. */
  record Part(int id, int version, byte[] sent, long size, byte[] info) {
    Part withSize(long announced) {
      return new Part(id, version, sent, announced, info);
    }
  }

  /** A name, and what writes its reference. */
  record Name(byte[] id, Consumer<IorWriter> reference) {}

  record Group(long id, long size, byte[] info) {}

  static Part dataModule(int id, int version, byte[] sent, byte[]... descriptors) {
    return new Part(id, version, sent, sent.length, join(descriptors));
  }

  static Part objectModule(int id, int version, byte[]... objects) {
    return tappedModule(id, version, HOME_TAG, join(objects));
  }

  static Part tappedModule(int id, int version, int tag, byte[] sent, byte[]... descriptors) {
    byte[] buffer = new byte[255];
    var info =
        new ModuleInfoWriter().wrap(buffer, 0).moduleTimeOut(TIME_OUT).blockTimeOut(TIME_OUT / 5);
    info.taps().add().use(Tap.BIOP_OBJECT_USE).associationTag(tag);
    info.userInfo(join(descriptors));
    return new Part(id, version, sent, sent.length, Arrays.copyOf(buffer, info.finish()));
  }

  static byte[] descriptor(Consumer<CarouselDescriptorWriter> body) {
    byte[] buffer = new byte[257];
    var out = new CarouselDescriptorWriter().wrap(buffer, 0);
    body.accept(out);
    return Arrays.copyOf(buffer, out.finish());
  }

  static byte[] named(String name) {
    return descriptor(d -> d.body(new NameDescriptorWriter()).text(utf8(name)));
  }

  static byte[] compressed(long originalSize) {
    return descriptor(
        d -> d.body(new CompressedModuleDescriptorWriter()).originalSize(originalSize));
  }

  static byte[] crcOf(byte[] bytes) {
    long crc = Integer.toUnsignedLong(new Crc32().compute(bytes, 0, bytes.length));
    return descriptor(d -> d.body(new Crc32DescriptorWriter()).crc32(crc));
  }

  static byte[] section(int tableId, long extension, Consumer<DownloadMessageWriter> message) {
    byte[] buffer = new byte[4096];
    var out = new DownloadSectionWriter().wrap(buffer, 0).tableId(tableId);
    message.accept(out.tableIdExtension((int) (extension & 0xFFFF)).versionNumber(0).message());
    return Arrays.copyOf(buffer, out.finish());
  }

  static byte[] dsi(long transactionId, Consumer<DownloadServerInitiateWriter> privateData) {
    return section(
        0x3B,
        transactionId,
        message -> {
          var dsi = message.transactionId(transactionId).body(new DownloadServerInitiateWriter());
          dsi.serverId(Hex.bytes("FF".repeat(20))).compatibilityDescriptor();
          privateData.accept(dsi);
        });
  }

  static byte[] gatewayDsi(Consumer<IorWriter> gateway) {
    return dsi(
        0x8000_0000L,
        dsi -> gateway.accept(dsi.privateData(new ServiceGatewayInfoWriter()).objectRef()));
  }

  static byte[] groupDsi(long transactionId, Group... groups) {
    return dsi(
        transactionId,
        dsi -> {
          var loop = dsi.privateData(new GroupInfoIndicationWriter()).groups();
          for (Group group : groups) {
            var out = loop.add().groupId(group.id).groupSize(group.size);
            out.groupCompatibility();
            out.groupInfo(group.info);
          }
        });
  }

  static byte[] dii(long transactionId, long downloadId, int blockSize, Part... modules) {
    return section(
        0x3B,
        transactionId,
        message -> {
          var dii = message.transactionId(transactionId).body(new DownloadInfoIndicationWriter());
          dii.downloadId(downloadId)
              .blockSize(blockSize)
              .tcDownloadScenario(2 * TIME_OUT)
              .compatibilityDescriptor();
          var loop = dii.modules();
          for (Part module : modules) {
            loop.add()
                .moduleId(module.id)
                .moduleSize(module.size)
                .moduleVersion(module.version)
                .moduleInfo(module.info);
          }
        });
  }

  static byte[] dii(long transactionId, Part... modules) {
    return dii(transactionId, CAROUSEL, BLOCK, modules);
  }

  static byte[] block(long downloadId, int moduleId, int version, int number, byte[] data) {
    return section(
        0x3C,
        moduleId,
        message ->
            message
                .messageId(0x1003)
                .downloadId(downloadId)
                .body(new DownloadDataBlockWriter())
                .moduleId(moduleId)
                .moduleVersion(version)
                .blockNumber(number)
                .blockData(data));
  }

  static List<byte[]> blocks(long downloadId, int blockSize, Part... modules) {
    var sections = new ArrayList<byte[]>();
    for (Part module : modules) {
      for (int at = 0; at < module.sent.length; at += blockSize) {
        byte[] data =
            Arrays.copyOfRange(module.sent, at, Math.min(at + blockSize, module.sent.length));
        sections.add(block(downloadId, module.id, module.version, at / blockSize, data));
      }
    }
    return sections;
  }

  static List<byte[]> blocks(Part... modules) {
    return blocks(CAROUSEL, BLOCK, modules);
  }

  /** Returns one cycle of an object carousel whose gateway has the key 0 in module 1. */
  static List<byte[]> cycle(Part... modules) {
    var sections = new ArrayList<>(List.of(gatewayDsi(at(1, 0)), dii(DII, modules)));
    sections.addAll(blocks(modules));
    return sections;
  }

  static Consumer<IorWriter> at(int moduleId, int key) {
    return at(CAROUSEL, HOME_TAG, DII, moduleId, key);
  }

  static Consumer<IorWriter> at(
      long carouselId, int tag, long transactionId, int moduleId, int key) {
    return ior -> {
      var parts =
          ior.typeId(utf8("fil"))
              .taggedProfiles()
              .add(new BiopProfileBodyWriter())
              .liteComponents();
      parts
          .add(new ObjectLocationWriter())
          .carouselId(carouselId)
          .moduleId(moduleId)
          .objectKey(key(key));
      parts
          .add(new ConnBinderWriter())
          .taps()
          .add()
          .use(Tap.BIOP_DELIVERY_PARA_USE)
          .associationTag(tag)
          .selector(new MessageSelectorWriter())
          .transactionId(transactionId)
          .timeout(TIME_OUT);
    };
  }

  static Consumer<IorWriter> link(long carouselId, int serviceId, String... path) {
    return ior -> {
      var location =
          ior.typeId(utf8("dir"))
              .taggedProfiles()
              .add(new LiteOptionsProfileBodyWriter())
              .serviceLocation();
      location
          .serviceDomain(new DvbCarouselNsapAddressWriter())
          .carouselId(carouselId)
          .transportStreamId(1)
          .originalNetworkId(1)
          .serviceId(serviceId);
      var names = location.nameComponents();
      for (String name : path) {
        names.add().id(utf8(name)).kind(utf8("dir"));
      }
    };
  }

  static Name name(String name, Consumer<IorWriter> reference) {
    return new Name(utf8(name), reference);
  }

  /** Writes an object under an alias or a full type id. */
  static byte[] object(int key, String kind, int room, Consumer<BiopMessageWriter> body) {
    byte[] typeId = utf8(kind + "\0");
    byte[] buffer = new byte[room + 256];
    var out = new BiopMessageWriter().wrap(buffer, 0).objectKey(key(key));
    out.objectKind(ByteBuffer.wrap(typeId).getInt()).objectKindRest(typeId, 4, typeId.length - 4);
    body.accept(out);
    return Arrays.copyOf(buffer, out.finish());
  }

  static byte[] file(int key, String content) {
    return object(
        key,
        "fil",
        utf8(content).length,
        out -> {
          var file = out.body(new FileMessageWriter());
          file.objectInfo(new FileInfoWriter()).contentSize(utf8(content).length);
          file.content(utf8(content));
        });
  }

  static byte[] gateway(Name... names) {
    return directory(0, "srg", names);
  }

  static byte[] directory(int key, Name... names) {
    return directory(key, "dir", names);
  }

  private static byte[] directory(int key, String kind, Name... names) {
    return object(
        key,
        kind,
        400 * names.length,
        out -> {
          var bindings = out.body(new DirectoryMessageWriter()).bindings();
          for (Name name : names) {
            var binding = bindings.add();
            binding.nameComponents().add().id(name.id).kind(utf8("fil"));
            name.reference.accept(binding.bindingType(Binding.Type.NOBJECT).objectRef());
          }
        });
  }

  static byte[] deflate(byte[] bytes, int times) {
    var sent = new ByteArrayOutputStream();
    try (var out = new DeflaterOutputStream(sent)) {
      for (int i = 0; i < times; i++) {
        out.write(bytes);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return sent.toByteArray();
  }

  static byte[] join(byte[]... parts) {
    var all = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }

  static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static byte[] key(int key) {
    return ByteBuffer.allocate(4).putInt(key).array();
  }
}
