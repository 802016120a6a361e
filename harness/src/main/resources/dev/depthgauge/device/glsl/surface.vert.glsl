layout(location = 0) in vec3 position;
layout(location = 1) in int triangle;

LOCATION(0) flat out int surface;

#if defined(INVARIANT) || defined(INVARIANT_BUSY)
invariant gl_Position;
#endif
#ifdef PRECISE // Or else a compiler may multiply the two matrices first.
precise gl_Position;
#endif
#ifdef INVARIANT_BUSY
LOCATION(1) out vec4 shading;
#endif
#ifdef GIVEN_DEPTH
LOCATION(1) flat out float given;
#endif

void main() {
  surface = numbering.x + numbering.y * triangle;
#ifdef GIVEN_DEPTH
  given = position.z;
  vec4 eye = toEye * vec4(position.xy, 0.0, 1.0);
#else
  vec4 eye = toEye * vec4(position, 1.0);
#endif
  gl_Position = toClip * eye;
#ifdef REMAP
  gl_Position.z = (gl_Position.z + gl_Position.w) * 0.5;
#endif
#if defined(CLIP_PLANE) && defined(PRECISE)
  precise float inside = dot(clipPlane, eye);
  gl_ClipDistance[0] = inside;
#elif defined(CLIP_PLANE)
  gl_ClipDistance[0] = dot(clipPlane, eye);
#endif
#ifdef INVARIANT_BUSY
  // Shares products with the position, which changes what a compiler would like to fuse.
  shading = toClip[2] * eye.z + toEye[0] * position.x + toClip[0] * eye.x * eye.y;
#endif
}
