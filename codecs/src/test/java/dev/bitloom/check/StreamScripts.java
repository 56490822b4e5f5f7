package dev.bitloom.check;

/** Datagrams, data streams and flow control that keep every rule, with a switch to break each. */
final class StreamScripts {
  static final Script IP =
      new Script(
          "MPE with an INT",
          CarouselScripts.PAT
              + """
              0100: 02 {B 0001 C1 00 00 FFFF F000
                  05 E102 {F 66 {1 000B {1 <int-unannounced:FFF000|FFF001> 01 <int-version/pmt:E1|E2>}}}
                  <stream-type/mpe:0D|0B> E101 {F 52 {1 01}}};
              $flags = <mpe-alignment:D7|DF>;
              0011: 42 {D 0001 C1 00 00 0001 FF 0001 FC {8 64 {1 0005 01 {1 <selector/mpe:$flags|17> <mpe-max-sections:02|00>} 656E67 00}}};
              0010: 40 {D 0001 C1 00 00 {F <int-linkage-missing:4A {1 0001 0001 0001 0B {1 FFF000 00}}|>} F000};
              $int = 4C {D 01 <platform-id-hash:0F|00> C3 00 00 FFF000 00
                  {F 0C {1 656E67 41} <int-value/names:|0C {1 656E67 42}> <int-descriptor-loop:|0F {1 E0000001 20}>}
                  {F 0F {1 E0000001 <int-value:20|21>}}
                  {F 13 {1 0001 0001 0001 0001 <int-location-dangling:01|02>} <int-dial-up:|14 {1 01}>}};
              0102: $int;
              $ip = 45 00 <mpe-payload:0016|0017> 0000 0000 01 11 0000 0A000001 E0810203 AABB;
              0101: 3E {B 03 02 <mpe-section:C1|C0> 00 <mpe-ip-fragmented:00|01> <mpe-mac-mapping:01|81> 5E 00 01 $ip} ;
              packet 47410110 <mpe-alignment:03 FFFFFF|02 FFFF> 3E {B 03 02 C3 00 00 01 5E 00 01 <mpe-payload/snap:AAAA03|424203> 000000 0800 $ip} crc;
              wait <int-repetition:2900|3100>; 0102: $int;
              <int-version:|0102: 4C {D 01 0F C3 00 00 FFF000 01 F000};>
              """);

  static final Script STREAMS =
      new Script(
          "data streams",
          CarouselScripts.PAT
              + """
              0100: 02 {B 0001 C1 00 00 FFFF F000 06 E101 {F 66 {1 0002}} 06 E102 {F 66 {1 0003}} 06 E103 {F 66 {1 0004}}};
              2 x packet 47410110 000001 <pes-stream-id:BF|BD> <pes-length:00B2|0000>;
              2 x packet 47410210 000001 BD <pes-length/short:00B2|00B0> 80 <pes-pts:80 05 2100010001|00 05 FFFFFFFFFF>
                  <pes-data-identifier:21|22> 00 <pes-timing:B2|32> <reserved-bits/pes:FF|01> <pes-timing/extension:2B|2C>;
              packet 47410310 000001 BD 00B2 80 80 05 2100010001 80 00 <pes-timing/rate:30|74 F0000001>;
              packet 47410310 000001 BD 00B2 80 80 05 2100010001 <pes-data-identifier/change:80|81> 00 30;
              """);

  static final Script FLOW =
      new Script(
          "a flow control request",
          """
          packet 47 <flow-packet:4020|5FFB> 10 <flow-packet/pointer:00|01 FF> D7 {B FFFF <flow-section:C3|C1> 00 00
              <syntax/flow:11|12> 80 <flow-message/id:0001|0002> <flow-message:40000000|80000000> FF 00 {2 00000001}} crc;
          """);

  /** Rates are in 400 bit/s, and the whole stream has 376. Each burst is of ten packets. */
  private static Script buffered(String name, String descriptors) {
    return new Script(
        name,
        CarouselScripts.PAT
            + "$model = "
            + descriptors
            + """
            ;
            0100: 02 {B 0001 C1 00 00 FFFF F000 06 E101 {F 52 {1 01} $model}};
            0011: 42 {D 0001 C1 00 00 0001 FF 0001 FC {8 64 {1 0001 01 00 656E67 00} <buffer-descriptors:$model|>}};
            10 x packet 47010110;
            """);
  }

  // Ten packets leave 1880 * (1 - Rx / 376) bytes in the transport buffer: 510 at 274, 515 at 273.
  static final Script ONE_BUFFER =
      buffered("a maximum bit rate", "0E {1 <transport-buffer-overflow:C00112|C00111>}");

  // 1.2 times 229 is 274.8, and 1.2 times 227 is 272.4.
  static final Script SMOOTHING =
      buffered(
          "a smoothing buffer",
          "10 {1 <transport-buffer-overflow:C000E5|C000E3> <main-buffer-overflow:C00200|C00100>}");

  // Of 1840 bytes, half as many as the 1880 of the packets have left when the last has come.
  static final Script TWO_BUFFERS =
      buffered(
          "both descriptors", "0E {1 C00178} 10 {1 C000BC <main-buffer-overflow:C00390|C00380>}");

  static final Script NO_MODEL = buffered("neither descriptor", "");

  private StreamScripts() {}
}
