package dev.depthgauge.reference.error;

/**
 * How far a driver's interpolation of a value over a triangle may be off.
 *
 * @param atPixel the error of the value at any pixel
 * @param gradient the error of its gradient, for each pixel
 * @param largestValue the largest magnitude that the value takes, at which later steps round
 */
public record PlaneError(double atPixel, double gradient, double largestValue) {}
