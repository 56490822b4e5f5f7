package dev.bitloom.io;

import java.nio.file.FileSystemException;

/** One path from a stream is longer than file systems allow. Other paths can still be written. */
public final class PathTooLongException extends FileSystemException {
  private static final long serialVersionUID = 1L;

  PathTooLongException(String path, int limit) {
    super(path, null, "the path is longer than " + limit + " bytes");
  }
}
