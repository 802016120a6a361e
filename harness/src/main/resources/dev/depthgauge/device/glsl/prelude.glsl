// Goes before every shader. A back end defines:
//   one name of the Shader enum                   for surface.*
//   DISCARD, CLIP_PLANE, REMAP                    for surface.*, as the draw needs
//   PRECISE                                       for surface.vert, to fix the order of its arithmetic
//   COMPARE or COPY, and ARRAY                    for sample.frag
//   DEPTH or IDS; MULTISAMPLED, ARRAY or CUBE     for fetch.frag
//   ID_UINT, ID_FLOAT or ID_BYTES                 for how the colour attachment holds ids
// The compiler defines GL_ES and VULKAN.
#ifdef GL_ES
precision highp float;
precision highp int;
#endif

#ifdef VULKAN
#define LOCATION(n) layout(location = n)
#define SAMPLER layout(set = 1, binding = 0) uniform
#define UNIFORM
#define VERTEX_INDEX gl_VertexIndex
layout(std140, set = 0, binding = 0) uniform Step {
#else
#define LOCATION(n)
#define SAMPLER uniform
#define UNIFORM uniform
#define VERTEX_INDEX gl_VertexID
#endif
// Each with its offset in the block.
UNIFORM mat4 toEye;       // 0
UNIFORM mat4 toClip;      // 64
UNIFORM vec4 clipPlane;   // 128
UNIFORM ivec2 numbering;  // 144: the id of the first triangle, and what each further one adds
UNIFORM vec2 logDepth;    // 152: near, and -1 / log2(far / near)
UNIFORM float depthShift; // 160
UNIFORM float alpha;      // 164: for ID_BYTES
UNIFORM float reference;  // 168: of a shadow comparison
UNIFORM int discardCell;  // 172
UNIFORM int index;        // 176: the sample to fetch, or the layer or face to read
#ifdef VULKAN
};
#endif

#if defined(ID_BYTES)
#define ID vec4
// A hair more, so that truncating gives the same byte as rounding; added up, it stays under a half.
#define AS_ID(n) vec4((vec3(ivec3(n, (n) >> 8, (n) >> 16) & 255) + 1.0 / 64.0) / 255.0, alpha)
#elif defined(ID_FLOAT)
#define ID float
#define AS_ID(n) float(n)
#else
#define ID uint
#define AS_ID(n) uint(n)
#endif
