/** The language in which syntax tables are declared. */
module dev.bitloom.annotations {
  exports dev.bitloom.annotations;
}
