// Copies one sample of a texture: DEPTH as the bits of its float, IDS as a whole number.
#ifdef MULTISAMPLED
uniform sampler2DMS source;
#else
uniform sampler2D source;
#endif
uniform int index; // the sample, or else level 0

layout(location = 0) out uint copy;

void main() {
  float value = texelFetch(source, ivec2(gl_FragCoord.xy), index).r;
#ifdef DEPTH
  copy = floatBitsToUint(value);
#else
  copy = uint(value);
#endif
}
