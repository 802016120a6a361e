/* For altered-egl.c: a GPU reset. $ALTERED is one of
 *   reset-guilty, reset-innocent, reset-unknown   told to a context that asked for notification
 *   reset-error                                   told by glGetError alone
 *   reset-silent, reset-zeros, reset-old          never told; reads then give nothing, zeros, or what was drawn last
 *   reset-passing                                 never told; one read gives nothing, and then all works again
 * It comes at the call that $RESET_AT names, such as "glDrawArrays 5", in the one process that makes the file $RESET_ONCE.
 * It lasts until the next context is made.
 */
static int notified, lost, told;

static int resets(void) { return strncmp(getenv("ALTERED"), "reset-", 6) == 0; }

static int silent(void) {
  return altered("reset-silent") || altered("reset-zeros") || altered("reset-old") || altered("reset-passing");
}

/* Counts a call, and tells whether the context is lost by then. */
static int lost_at(const char *function) {
  static int calls;
  char name[64];
  int wanted;
  if (resets() && sscanf(getenv("RESET_AT"), "%63s %d", name, &wanted) == 2 && !strcmp(name, function) && ++calls == wanted)
    lost = open(getenv("RESET_ONCE"), O_CREAT | O_EXCL, 0600) >= 0;
  return lost;
}

/* Whether a driver that resets like this makes a context with these attributes. It never has robust access. */
static int grants_context(const EGLint *wanted) {
  lost = told = notified = 0;
  for (; *wanted != EGL_NONE; wanted += 2) {
    if (*wanted == EGL_CONTEXT_OPENGL_ROBUST_ACCESS || *wanted == EGL_CONTEXT_OPENGL_ROBUST_ACCESS_EXT) return 0;
    notified |= wanted[1] == EGL_LOSE_CONTEXT_ON_RESET;
  }
  return !(notified && silent());
}

static GLenum reset_status(void) {
  if (!lost || !notified || told++ || altered("reset-error")) return GL_NO_ERROR;
  return altered("reset-guilty") ? GL_GUILTY_CONTEXT_RESET
         : altered("reset-innocent") ? GL_INNOCENT_CONTEXT_RESET : GL_UNKNOWN_CONTEXT_RESET;
}

static GLenum reset_get_error(void) {
  // A reset of unknown cause sets no error here, so that only the status tells of it.
  return lost && notified && !altered("reset-unknown") ? GL_CONTEXT_LOST : REAL(glGetError)();
}

static void reset_read_pixels(GLint x, GLint y, GLsizei width, GLsizei height, GLenum format, GLenum type, void *pixels) {
  if (!lost_at("glReadPixels") || altered("reset-old") || altered("reset-unknown"))
    REAL(glReadPixels)(x, y, width, height, format, type, pixels);
  else if (altered("reset-zeros"))
    memset(pixels, 0, (size_t)width * height * (type == GL_UNSIGNED_SHORT ? 2 : 4));
  else if (altered("reset-passing"))
    lost = 0;
}

static void reset_draw_arrays(GLenum mode, GLint first, GLsizei count) {
  if (!lost_at("glDrawArrays")) REAL(glDrawArrays)(mode, first, count);
}

static void reset_clear(GLbitfield mask) {
  if (!lost || altered("reset-unknown")) REAL(glClear)(mask);
}

static void reset_clear_buffer(GLenum buffer, GLint index, const GLfloat *value) {
  if (!lost) REAL(glClearBufferfv)(buffer, index, value);
}

static GLenum reset_check_framebuffer(GLenum target) {
  return lost_at("glCheckFramebufferStatus") ? 0 : REAL(glCheckFramebufferStatus)(target);
}

static void reset_get_shader(GLuint shader, GLenum name, GLint *value) {
  if (!lost_at("glGetShaderiv")) REAL(glGetShaderiv)(shader, name, value);
}

static void *reset_function(const char *name) {
  if (strncmp(name, "glGetGraphicsResetStatus", 24) == 0) return reset_status;
  HOOK(glGetError, reset_get_error);
  HOOK(glReadPixels, reset_read_pixels);
  HOOK(glDrawArrays, reset_draw_arrays);
  HOOK(glClear, reset_clear);
  HOOK(glClearBufferfv, reset_clear_buffer);
  HOOK(glCheckFramebufferStatus, reset_check_framebuffer);
  HOOK(glGetShaderiv, reset_get_shader);
  return NULL;
}
