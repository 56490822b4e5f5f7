package dev.bitloom.cli;

import dev.bitloom.transport.SectionDemux;
import dev.bitloom.transport.SectionListener;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;

/** The names that any block of statements in the docs may use without declaring them. */
public abstract class StandIns {
  protected byte[] bytes;
  protected byte[] buffer;
  protected byte[] chunk;
  protected int offset;
  protected int length;
  protected int count;
  protected int pid;
  protected Path path;
  protected InputStream in;
  protected OutputStream out;
  protected SectionDemux demux;
  protected SectionListener listener;

  protected StandIns() {}

  /** Stands for whatever the reader's program does with the values. */
  protected static void use(Object... values) {}
}
