flat in int surface;

#ifdef MULTISAMPLED
#define ID float
#else
#define ID uint
#endif
layout(location = 0) out ID id;

#ifdef INVARIANT_BUSY
in vec4 shading;
#endif
#ifdef GIVEN_DEPTH
flat in float given;
#endif
#ifdef LOG_DEPTH
uniform vec2 logDepth; // near, and -1 / log2(far / near)
#endif

void main() {
  id = ID(surface);
#if defined(INVARIANT_BUSY)
  // Never true, but a compiler cannot know that, so the shading stays in the program.
  if (surface < 0) {
    id = ID(dot(shading, shading));
  }
#elif defined(COPY_DEPTH)
  gl_FragDepth = gl_FragCoord.z;
#elif defined(SHOW_FRAG_COORD)
  id = floatBitsToUint(gl_FragCoord.z);
#elif defined(GIVEN_DEPTH)
  gl_FragDepth = given;
#elif defined(LOG_DEPTH)
  gl_FragDepth = clamp(log2(gl_FragCoord.w * logDepth.x) * logDepth.y, 0.0, 1.0);
#endif
}
