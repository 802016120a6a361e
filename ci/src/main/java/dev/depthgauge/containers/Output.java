package dev.depthgauge.containers;

import java.util.function.Consumer;

/** Where a process's lines go, without their line ends. */
public record Output(Consumer<String> out, Consumer<String> err) {}
