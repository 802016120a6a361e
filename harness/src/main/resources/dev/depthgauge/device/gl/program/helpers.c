static GLuint build(const char *vertex, const char *fragment) {
  GLuint program = glCreateProgram();
  for (int i = 0; i < 2; i++) {
    GLuint shader = glCreateShader(i ? GL_FRAGMENT_SHADER : GL_VERTEX_SHADER);
    glShaderSource(shader, 1, i ? &fragment : &vertex, NULL); glCompileShader(shader);
    glAttachShader(program, shader); glDeleteShader(shader);
  }
  GLint linked; glLinkProgram(program); glGetProgramiv(program, GL_LINK_STATUS, &linked);
  if (!linked) driver_error("a shader");
  return program;
}

static void check_errors(void) { if (glGetError()) driver_error("a command of this scene"); }

static void check_framebuffer(void (*refused)(const char *)) {
  if (glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE || glGetError()) refused("a framebuffer");
}

/* Takes one value from each pixel of `size` bytes. */
static uint32_t *unpack(const void *pixels, int count, int size, int shift, uint32_t mask) {
  uint32_t *values = malloc(count * sizeof *values);
  for (size_t i = 0; i < (size_t)count; i++)
    values[i] = (size == 2 ? ((const uint16_t *)pixels)[i] : ((const uint32_t *)pixels)[size / 4 * i]) >> shift & mask;
  return values;
}

/* Turns the floats that a shader sampled into 32-bit fixed point. */
static uint32_t *to_words(uint32_t *values, int count) {
  for (int i = 0; i < count; i++) {
    float depth; memcpy(&depth, &values[i], sizeof depth);
    values[i] = fmin(fmax(depth, 0), 1) * 4294967295.0 + 0.5;
  }
  return values;
}

/* A fixed-point code is read as a 32-bit word, and drivers widen it in several ways. */
enum widening { EXACT, SHIFT, FLOAT_QUOTIENT, FLOAT_PRODUCT, OTHER };
static int64_t widen(int64_t code, int bits, enum widening way) {
  double top = (1u << bits) - 1;
  float rounded = way == FLOAT_PRODUCT ? (float)code * (1 / (float)top) : (float)code / (float)top;
  double depth = way == FLOAT_QUOTIENT || way == FLOAT_PRODUCT ? fmin(rounded, 1) : code / top;
  return way == SHIFT ? code << (32 - bits) : (int64_t)(depth * 4294967295.0 + 0.5);
}

/* The code whose widening lies nearest to a word. */
static uint32_t narrow(uint32_t word, int bits, enum widening way) {
  int64_t code = (word - (word >> bits) + (1u << (31 - bits))) >> (32 - bits);
  int step = widen(code, bits, way) - word > 2 ? -1 : 1;
  while (way != EXACT && code + step >= 0 && code + step < 1ll << bits
         && llabs(widen(code + step, bits, way) - word) <= llabs(widen(code, bits, way) - word)) code += step;
  return code;
}

static uint32_t *to_codes(uint32_t *words, int count, int bits, enum widening way) {
  for (int i = 0; i < count; i++) words[i] = narrow(words[i], bits, way);
  return words;
}

/* The first way that can give this word, to within its rounding. */
static enum widening widening_of(uint32_t word, int bits) {
  enum widening way = EXACT;
  while (way != OTHER && llabs(widen(narrow(word, bits, way), bits, way) - word) > 2) way++;
  return way;
}
