package dev.bitloom.inspect;

/** What engineers call each table. */
final class TableNames {
  private TableNames() {}

  static String of(int tableId) {
    return switch (tableId) {
      case 0x00 -> "PAT";
      case 0x01 -> "CAT";
      case 0x02 -> "PMT";
      case 0x03 -> "TSDT";
      case 0x3A -> "LLC/SNAP";
      case 0x3B -> "DSI/DII";
      case 0x3C -> "DDB";
      case 0x3D -> "stream descriptors";
      case 0x3E -> "MPE";
      case 0x3F -> "addressable";
      case 0x40 -> "NIT";
      case 0x41 -> "NIT other";
      case 0x42 -> "SDT";
      case 0x46 -> "SDT other";
      case 0x4A -> "BAT";
      case 0x4B -> "UNT";
      case 0x4C -> "INT";
      case 0x4E -> "EIT p/f";
      case 0x4F -> "EIT p/f other";
      case 0x70 -> "TDT";
      case 0x71 -> "RST";
      case 0x72 -> "stuffing";
      case 0x73 -> "TOT";
      case 0x74 -> "AIT";
      case 0x78 -> "MPE-FEC";
      case 0x7A -> "MPE-IFEC";
      case 0x7E -> "DIT";
      case 0x7F -> "SIT";
      case 0x80, 0x81 -> "ECM";
      case 0xC7 -> "MGT";
      case 0xC8 -> "TVCT";
      case 0xC9 -> "CVCT";
      case 0xCD -> "STT";
      case 0xCF -> "DST";
      case 0xD1 -> "NRT";
      case 0xD7 -> "flow control";
      case 0xFC -> "SCTE 35";
      default -> ofRange(tableId);
    };
  }

  private static String ofRange(int tableId) {
    if (tableId >= 0x50 && tableId <= 0x6F) {
      return tableId < 0x60 ? "EIT schedule" : "EIT schedule other";
    }
    return tableId >= 0x82 && tableId <= 0x8F ? "EMM" : String.format("table 0x%02X", tableId);
  }
}
