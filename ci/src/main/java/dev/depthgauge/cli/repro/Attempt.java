package dev.depthgauge.cli.repro;

/**
 * How to reproduce a finding from one of its files, and what came of trying that.
 *
 * @param command what a reader types, in the folder of the files
 * @param verdict a sentence that claims no more than was seen
 * @param output what was printed
 */
record Attempt(String command, String verdict, String output) {}
