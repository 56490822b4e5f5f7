package dev.bitloom.check;

/** Carousels that keep every rule, with a switch to break each. */
final class CarouselScripts {
  static final String PAT = "0000: 00 {B 0001 C1 00 00 0001 E100};";
  static final String SERVER = "FF".repeat(20);

  static final Script DATA =
      new Script(
          "a data carousel",
          PAT
              + """
              $pmt = 02 {B 0001 C1 00 00 <other-syntax:FF|1F>FF {F <pmt-descriptor-loop:|14 {1 0001 0100 00}>}
                  <stream-type:0B|06> E101 {F 52 {1 01} 66 {1 0006}}
                  <component-tag-unique:|0C E102 {F 52 {1 01}}> };
              $info = <selector:|00> <content-mismatch/layers:BF|7F> <announced-transaction-id:FFFFFFFF|80050000> FFFFFFFF FFFFFFFF
                  <reserved-bits/selector:C0|00> <carousel-leak-rate:0178|0001>;
              $broadcast = 64 {1 0006 <component-dangling:01|09> {1 $info} 656E67 00};
              $sdt = 42 {D 0001 C1 00 00 0001 FF 0001 FC {8 <data-broadcast-missing:$broadcast|>}};
              0100: $pmt; 0011: $sdt;
              $groups = 0002
                  <group-id:80000002|80010002> <group-size:0000000B|0000000C> 0000
                      {2 08 {1 00 <link-dangling/group:80000004|80000008>} <carousel-descriptor-loop:|05 {1 00000000}>}
                  80000004 00000000 0000 {2 08 {1 02 00000000} <link-dangling/location:|06 {1 77}>} 0000;
              $body = <server-id:FF|00>%s {2 <control-compatibility:|0001 01 {1 01 ACDE48 0001 0001 00}> <control-compatibility-length:|0000>}
                  {2 <dsi-private-data:$groups|0102>};
              $dsi = 3B {B <transaction-id-range:0000|0006> <control-section-version:C1|C3> 00 00
                  11 <download-message:03|02> 1006 <transaction-id-originator:80|00>00 <transaction-id-range:0000|0006> FF 00 {2 $body}};
              0101: $dsi;
              $dii = 3B {B <control-section:0002|0003> C1 00 00 <syntax:11|12> 03 1002 80000002 FF 00 {2
                  00000007 0005 00 00 00000000 00000000 0000 0002
                  0001 00000009 21 {1 05 {1 <module-content:0376E6E7|0376E6E8>} 04 {1 00 <link-dangling:0002|0003>} <carousel-descriptor-loop/module:|08 {1 02 00000000}>}
                  <module-list:0002|0001> 00000002 00 {1 <module-list/info:|02 09>}
                  0000 <trailing-bytes:|AA>}};
              0101: $dii;
              0101: 3B {B 0004 C1 00 00 11 03 1002 80000004 FF 00 {2 <download-id:00000007|00000008> 0005 00 00 00000000 00000000 0000 0000 0000}};
              0101: 3C {<section-flags:B|D> <block-section:0001|0002> C3 00 01 11 03 1003 00000007 <reserved-bits:FF|00> 00 {2 0001 21 FF 0000 3132333435}};
              0101: 3C {B 0001 <block-section/version:C3|C5> <block-section/number:01|00> <block-last-section:01|02> 11 03 1003 00000007 FF 00 {2 0001 21 FF 0001 36373839}};
              5 x 0101: 3C {B 0002 <block-version:C1|C3> 00 00 11 03 1003 00000007 FF 00 {2 0002 <block-version:00|01> FF 0000 AABB <block-size:|CC>}}, 0101: $dii;
              """
                  .formatted(SERVER.substring(2)));

  static final Script UPDATED =
      new Script(
          "a carousel of one layer that is updated",
          """
          $rest = 00000007 0005 00 00 00000000 00000000 0000 0001 0001;
          0101: 3B {B 0000 C1 00 00 11 03 1002 80000000 FF 00 {2 $rest 00000009 00 00 0000}};
          $id = <transaction-id-unchanged:0001|0000>;
          0101: 3B {B <transaction-id-update:$id|0000> C1 00 00 11 03 1002 80 <transaction-id-unchanged:01|00> <transaction-id-update:$id|0000> FF 00
              {2 $rest 0000000A <module-version:01|00> 00 0000}};
          0101: 3C {B 0001 C3 00 01 11 03 1003 00000007 FF 00 {2 0001 01 FF 0000 3132333435}};
          0101: 3C {B 0001 C3 00 01 11 03 1003 00000007 FF 00 {2 0001 01 FF 0000 31323334 <module-version/content:35|36>}};
          """);

  static final Script OBJECTS =
      new Script(
          "an object carousel",
          PAT
              + """
              0100: 02 {B 0001 C1 00 00 FFFF F000
                  0B E101 {F 52 {1 01} 13 {1 <announced-carousel-id:00000007|00000008> 00} 66 {1 <content-mismatch:0007|0006>}
                      14 {1 0001 0000 {1 <announced-transaction-id/tag:80000000|80010001> FFFFFFFF}}}
                  0C E102 {F 52 {1 02}}};
              $binder = 49534F40 {1 01 0000 0016 0001 {1 0001 80000002 000F4240}};
              $toFile = {4 <object-kind/ior:66696C00|44534D3A3A46696C6500 FFFF>} 00000001 49534F06 {4 00 02
                  49534F50 {1 <ior-carousel-id:00000007|00000009> <module-dangling:0001|0005> 0100 {1 <object-dangling:02|09>}}
                  49534F40 {1 01 0000 <ior-profile:0016|0017> <tap-dangling/ior:0001|0044> {1 0001 <dii-missing:80000002|80000008> 000F4240}}};
              $toSelf = {4 73726700} 00000001 49534F06 {4 00 02 49534F50 {1 00000007 0001 0100 {1 01}} $binder};
              $module =
                  42494F50 <biop-header:0100|0200> 00 00 {4 {1 01} {4 73726700} 0000 00 {4 <directory-cycle:0001|0002>
                      01 {1 61 <string-terminator:00|61>} {1 66696C00} <binding:01|02> $toFile 0000
                      <directory-cycle:|01 {1 6200} {1 73726700} 02 $toSelf 0000> }}
                  42494F50 0100 00 00 {4 {1 02} {4 66696C00} {2 00000000 <file-size:00000002|00000003>} 00 {4 {4 6869}}}
                  42494F50 0100 00 00 {4 {1 <object-key:03|0303030303> } {4 <object-kind:73746500|78797A00>}
                      {2 00 00000000 00000000 00 00 01 0001 {1 676F00}} 00
                      {4 01 0000 000D <tap-dangling/event:0002|0003> 00 <event-count:01 0001|02 0001 0002>}}
                  <object-key/twice:|42494F50 0100 00 00 {4 {1 02} {4 66696C00} {2 00000000 00000000} 00 {4 {4 }}}>
                  <syntax/module:|42494F51>;
              $dsi = 3B {B 0000 C1 00 00 11 03 1006 80000000 FF 00 {2 %s 0000 {2 $toSelf 00 00 0000}}};
              $dii = 3B {B 0002 C1 00 00 11 03 1002 80000002 FF 00 {2 <download-id/objects:00000007|00000006> 0FE2 <dii-unused-fields:00|01> 00 00000000 00000000 0000
                  0001 0001 @module 00 {1 00100000 00100000 00000000 01 0000 <module-list/tap:0017|0016> <tap-dangling:0001|0055> 00 00} 0000}};
              3 x 0101: $dsi, 0101: $dii, 0101: 3C {B 0001 C1 00 00 11 03 1003 00000007 FF 00 {2 0001 00 FF 0000 $module}}, wait 100;
              """
                  .formatted(SERVER));

  static final Script FILE_SYSTEM =
      new Script(
          "an ATSC file system",
          PAT
              + """
              0100: 02 {B 0001 C1 00 00 FFFF F000 0B E101 {F 14 {1 0001 0100 00}} 95 E102 F000};
              0102: CF {D FFFF C1 00 00 01 01 0000 0000 01 0F 00 0000 0000 <tap-dangling/dst:0001|0002> {1 0109 00000007 FFFFFFFF} 0000 0000 0000 0000 0000};
              $binder = 49534F40 {1 01 0000 0016 0001 {1 0001 80000002 000F4240}};
              $module =
                  42494F50 0100 00 00 {4 {1 01} {4 73726700} 0000 00 {4 0001 01 {1 <tsfs-name:6C69643A2F2F|> 612F6200} {1 66696C00} 01
                      {4 66696C00} 00000001 49534F06 {4 00 02 49534F50 {1 00000007 0001 0100 {1 02}} $binder} 0000}}
                  42494F50 0100 00 00 {4 {1 02} {4 66696C00} {2 00000000 00000002 <tsfs-file-info:72 {1 612F62}|> B9 {1 FFFFFFFFFFFFFFFF}} 00 {4 {4 6869}}};
              0101: 3B {B 0000 C1 00 00 11 03 1006 80000000 FF 00 {2 00 00 00000007 01 000979 0001 0001 0001 0001 0001 0000
                  {2 {4 73726700} 00000001 49534F06 {4 00 02 49534F50 {1 00000007 0001 0100 {1 01}} $binder} 00 00 0000}}};
              0101: 3B {B 0002 C1 00 00 11 03 1002 80000002 FF 00 {2 00000007 0FE2 00 00 00000000 00000000 0000
                  0001 0001 @module 00 {1 00100000 00100000 00000000 01 0000 0017 0001 00 00} 0000}};
              0101: 3C {B 0001 C1 00 00 11 03 1003 00000007 FF 00 {2 0001 00 FF 0000 $module}};
              """);

  static final Script SOFTWARE_UPDATE =
      new Script(
          "a software update",
          PAT
              + """
              0100: 02 {B 0001 C1 00 00 FFFF F000
                  05 E102 {F 66 {1 000A {1 <update-unannounced:ACDE48|ACDE49> F2 <unt-version/pmt:E1|E2> 00 <dvb-oui-alone:|00015A F2 C0 00>}}}
                  0B E101 {F 52 {1 01}}};
              $link = 4A {1 0001 0001 0001 09 {1 <update-linkage-oui:ACDE48|020000> <linkage:00|05>}};
              0010: 40 {D 0001 C1 00 00 {F <update-linkage-missing:$link|> <linkage/scan:|4A {1 0001 0001 0005 0A 01}>} {F 0001 0001 {F <linkage-loop:|$link>}}};
              0011: 4A {D <linkage-loop/bat:FF00|0001> C1 00 00 {F <linkage-loop/bat:|$link>} F000};
              $hardware = 01 {1 01 ACDE48 0003 0002 00};
              $unt = 4B {D <unt-value:01|00> <oui-hash:3A|3B> C3 00 00 ACDE48 FF
                  {F <unt-descriptor-loop:|08 {1 31}> 04 {1 <unt-message:00|01> 656E67 6869} <unt-value/schedule:|01 {1 E000120000 D000120000 00 00 00 00}>}
                  {2 0001 $hardware} {2 {F 08 {1 31}}
                      {F <unt-location:03 {1 000A|02 {1 07> <unt-location-dangling:0001|0002>} 0B {1 ACDE48 <unt-group-missing:0001|0002>} <unt-location/two:|0D {1 00 00}>}}};
              0102: $unt;
              <unt-compatibility:|0102: 4B {D 01 02 C1 00 00 020000 FF F000};>
              <unt-version:|0102: 4B {D 01 3A C3 00 00 ACDE48 00 F000 {2 0001 $hardware} {2 F000 {F 03 {1 000A 0001}}}};>
              $hidden = 01 {1 01 00015A <update-group-replacement:FFFF|0001> FFFF 01 $hardware};
              $dsi = 3B {B 0000 C1 00 00 11 03 1006 80000000 FF 00 {2 %s 0000 {2 0001
                  80000002 00000002 {2 0001 <update-group-exposed:$hidden|$hardware>} {2 0B {1 ACDE48 0001}} 0000}}};
              $dii = 3B {B 0002 C1 00 00 11 03 1002 80000002 FF 00 {2 <download-id/update:80000002|00000001> 0FE2 00 00 00000000 00000000 0000
                  0001 <update-module-id:0200|0100> 00000002 00 00 0000}};
              $block = 3C {B 0200 C1 00 00 11 03 1003 80000002 FF 00 {2 0200 00 FF 0000 AABB}};
              0101: $dsi; 0101: $dii;
              3 x wait <update-repetition:490|510>, 0101: $dsi, <update-repetition/dii:0101: $dii|wait 1>, 0101: $block;
              wait <unt-repetition:4000|5000>; 0102: $unt; 0101: $dsi;
              """
                  .formatted(SERVER));

  private CarouselScripts() {}
}
