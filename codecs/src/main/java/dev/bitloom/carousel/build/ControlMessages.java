package dev.bitloom.carousel.build;

import dev.bitloom.carousel.TransactionId;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.syntax.dsmcc.DownloadInfoIndicationView;
import dev.bitloom.syntax.dsmcc.DownloadInfoIndicationWriter;
import dev.bitloom.syntax.dsmcc.DownloadMessageWriter;
import dev.bitloom.syntax.dsmcc.DownloadSection;
import dev.bitloom.syntax.dsmcc.DownloadSectionWriter;
import dev.bitloom.syntax.dsmcc.DownloadServerInitiateView;
import dev.bitloom.syntax.dsmcc.DownloadServerInitiateWriter;
import dev.bitloom.transport.SectionSupplier;
import java.util.Arrays;
import java.util.List;

/** Writes the sections of DSIs and DIIs: TR 101 202, table 4.1a. */
final class ControlMessages {
  /** What a section leaves for the modules of a DII. */
  static final int DII_ROOM = 4050;

  /** What a section leaves for the private data of a DSI. */
  static final int DSI_ROOM = 4048;

  static final int SERVER_ID_SIZE = 20;

  private final byte[] buffer = new byte[SectionSupplier.MAX_SECTION_SIZE];
  private final DownloadSectionWriter section = new DownloadSectionWriter();

  /** Returns the server id that DVB prescribes. */
  static byte[] anyServer() {
    byte[] id = new byte[SERVER_ID_SIZE];
    Arrays.fill(id, (byte) 0xFF);
    return id;
  }

  byte[] dsi(long transactionId, byte[] serverId, Bytes privateData) {
    var dsi =
        start(transactionId, DownloadServerInitiateView.TAG)
            .body(new DownloadServerInitiateWriter());
    dsi.serverId(serverId).compatibilityDescriptor();
    dsi.privateData(privateData);
    return Arrays.copyOf(buffer, section.finish());
  }

  byte[] dii(long transactionId, long downloadId, int blockSize, List<SentModule> modules) {
    var dii =
        start(transactionId, DownloadInfoIndicationView.TAG)
            .body(new DownloadInfoIndicationWriter());
    dii.downloadId(downloadId).blockSize(blockSize).compatibilityDescriptor();
    var entries = dii.modules();
    for (SentModule module : modules) {
      entries
          .add()
          .moduleId(module.id())
          .moduleSize(module.payload().size())
          .moduleVersion(module.version())
          .moduleInfo(module.info());
    }
    return Arrays.copyOf(buffer, section.finish());
  }

  private DownloadMessageWriter start(long transactionId, int messageId) {
    return section
        .wrap(buffer, 0)
        .tableId(DownloadSection.CONTROL_TABLE_ID)
        .tableIdExtension(TransactionId.of(transactionId).tableIdExtension())
        .versionNumber(0)
        .message()
        .messageId(messageId)
        .transactionId(transactionId);
  }
}
