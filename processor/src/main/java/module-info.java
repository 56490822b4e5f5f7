import org.jspecify.annotations.NullMarked;

/** Generates views, writers and layouts from declarations. It exports nothing. */
@NullMarked
module dev.bitloom.processor {
  requires static com.google.auto.service;
  requires static org.jspecify;
  requires com.palantir.javapoet;
  requires dev.bitloom.annotations;
  requires java.compiler;

  provides javax.annotation.processing.Processor with
      dev.bitloom.processor.CatalogProcessor,
      dev.bitloom.processor.CodecProcessor;
}
