// One of the names of the Shader enum is defined before this text.
layout(location = 0) in vec3 position;
layout(location = 1) in int triangle;

uniform mat4 first;
uniform mat4 second;
uniform ivec2 numbering; // the id of the first triangle, and what each further one adds

flat out int surface;

#if defined(INVARIANT) || defined(INVARIANT_BUSY)
invariant gl_Position;
#endif
#ifdef INVARIANT_BUSY
out vec4 shading;
#endif
#ifdef GIVEN_DEPTH
flat out float given;
#endif

void main() {
  surface = numbering.x + numbering.y * triangle;
#ifdef GIVEN_DEPTH
  given = position.z;
  vec4 eye = first * vec4(position.xy, 0.0, 1.0);
#else
  vec4 eye = first * vec4(position, 1.0);
#endif
  gl_Position = second * eye;
#ifdef INVARIANT_BUSY
  // Shares products with the position, which changes what a compiler would like to fuse.
  shading = second[2] * eye.z + first[0] * position.x + second[0] * eye.x * eye.y;
#endif
}
