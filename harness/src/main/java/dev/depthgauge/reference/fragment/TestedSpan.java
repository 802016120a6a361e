package dev.depthgauge.reference.fragment;

import dev.depthgauge.reference.pixel.Span;

/** Pixels at which a test goes the same way. */
public record TestedSpan(Span span, TestResult result) {}
