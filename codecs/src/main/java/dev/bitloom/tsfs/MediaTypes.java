package dev.bitloom.tsfs;

import java.util.Locale;

/**
 * Media types by file extension. The system's own table would make a build depend on the system.
 */
final class MediaTypes {
  private MediaTypes() {}

  static String of(String name) {
    int dot = name.lastIndexOf('.');
    return switch (dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT)) {
      case "html", "htm" -> "text/html";
      case "xhtml" -> "application/xhtml+xml";
      case "css" -> "text/css";
      case "js", "mjs" -> "text/javascript";
      case "json" -> "application/json";
      case "xml" -> "application/xml";
      case "txt" -> "text/plain";
      case "csv" -> "text/csv";
      case "png" -> "image/png";
      case "jpg", "jpeg" -> "image/jpeg";
      case "gif" -> "image/gif";
      case "svg" -> "image/svg+xml";
      case "webp" -> "image/webp";
      case "mp3" -> "audio/mpeg";
      case "ac3" -> "audio/ac3";
      case "mp4" -> "video/mp4";
      case "mpg", "mpeg" -> "video/mpeg";
      case "ttf" -> "font/ttf";
      case "otf" -> "font/otf";
      case "woff" -> "font/woff";
      case "woff2" -> "font/woff2";
      case "pdf" -> "application/pdf";
      case "zip" -> "application/zip";
      case "class" -> "application/java";
      default -> "application/octet-stream";
    };
  }
}
