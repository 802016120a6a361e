/* For altered-egl.c: a driver that refuses what Mesa lets pass, on the strictest reading of GL 3.3, GL 4.1 and ES 3.
 * $ALTERED is "strict", or "strict-no-blits", which also refuses every blit.
 */
static GLenum pending_error;
static GLint last_texture;

static void refuse(GLenum error, const char *why) {
  if (!pending_error) pending_error = error;
  REAL(glDebugMessageInsert)(GL_DEBUG_SOURCE_THIRD_PARTY, GL_DEBUG_TYPE_ERROR, 1, GL_DEBUG_SEVERITY_HIGH, -1, why);
}

static GLenum strict_get_error(void) {
  GLenum error = pending_error;
  pending_error = GL_NO_ERROR;
  return error ? error : REAL(glGetError)();
}

static int is_es(void) { return strstr((const char *)REAL(glGetString)(GL_VERSION), "OpenGL ES") != NULL; }

static GLint integer(GLenum name) {
  GLint value = 0;
  REAL(glGetIntegerv)(name, &value);
  return value;
}

static GLint attached(GLenum target, GLenum point, GLenum property) {
  GLint value = 0;
  REAL(glGetFramebufferAttachmentParameteriv)(target, point, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, &value);
  if (value != GL_NONE) REAL(glGetFramebufferAttachmentParameteriv)(target, point, property, &value);
  return value;
}

/* The type of a framebuffer's colour, or GL_NONE. It tells all of depthgauge's colour formats apart. */
static GLint colour_type(GLenum target) {
  return integer(target == GL_READ_FRAMEBUFFER ? GL_READ_FRAMEBUFFER_BINDING : GL_DRAW_FRAMEBUFFER_BINDING)
             ? attached(target, GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE)
             : GL_UNSIGNED_NORMALIZED;
}

static int reads_samples(void) {
  GLint drawn = integer(GL_DRAW_FRAMEBUFFER_BINDING);
  REAL(glBindFramebuffer)(GL_DRAW_FRAMEBUFFER, integer(GL_READ_FRAMEBUFFER_BINDING));
  GLint buffers = integer(GL_SAMPLE_BUFFERS);
  REAL(glBindFramebuffer)(GL_DRAW_FRAMEBUFFER, drawn);
  return buffers;
}

static void strict_blit(GLint x0, GLint y0, GLint x1, GLint y1, GLint to_x0, GLint to_y0, GLint to_x1, GLint to_y1,
                        GLbitfield mask, GLenum filter) {
  GLint from = colour_type(GL_READ_FRAMEBUFFER), to = colour_type(GL_DRAW_FRAMEBUFFER);
  if (altered("strict-no-blits"))
    refuse(GL_INVALID_OPERATION, "no blits\n\033[2Jtoday");
  else if (from != to && reads_samples())
    refuse(GL_INVALID_OPERATION, "a resolve needs framebuffers of identical formats (GL 4.1 4.3.2, ES 3.0 4.3.3)");
  else if (from && to && (from == GL_UNSIGNED_INT) != (to == GL_UNSIGNED_INT) && is_es())
    refuse(GL_INVALID_OPERATION, "a blit cannot convert integer colour (ES 3.2 16.2.1)");
  else
    REAL(glBlitFramebuffer)(x0, y0, x1, y1, to_x0, to_y0, to_x1, to_y1, mask, filter);
}

static void strict_read_pixels(GLint x, GLint y, GLsizei width, GLsizei height, GLenum format, GLenum type, void *pixels) {
  if (is_es() && !colour_type(GL_READ_FRAMEBUFFER))
    refuse(GL_INVALID_OPERATION, "the read buffer has no image (ES 3.0 4.3.2.1)");
  else if (is_es() && format == GL_DEPTH_COMPONENT && type == GL_UNSIGNED_INT)
    refuse(GL_INVALID_ENUM, "NV_read_depth has no GL_UNSIGNED_INT");
  else
    REAL(glReadPixels)(x, y, width, height, format, type, pixels);
}

/* Before GL 4.1, what is drawn to and read must be attached. */
static GLenum strict_check_framebuffer(GLenum target) {
  if (!is_es() && !colour_type(GL_DRAW_FRAMEBUFFER)) {
    if (integer(GL_DRAW_BUFFER0) != GL_NONE) return GL_FRAMEBUFFER_INCOMPLETE_DRAW_BUFFER;
    if (integer(GL_READ_BUFFER) != GL_NONE) return GL_FRAMEBUFFER_INCOMPLETE_READ_BUFFER;
  }
  return REAL(glCheckFramebufferStatus)(target);
}

static void strict_clear(GLbitfield mask) {
  if (mask & GL_COLOR_BUFFER_BIT && colour_type(GL_DRAW_FRAMEBUFFER) == GL_UNSIGNED_INT)
    refuse(GL_INVALID_OPERATION, "glClear leaves integer colour undefined");
  else
    REAL(glClear)(mask);
}

/* Whether the program in use has a sampler, and the texture that was bound last is the depth attachment. */
static int feeds_back(void) {
  GLint program = integer(GL_CURRENT_PROGRAM);
  if (REAL(glGetUniformLocation)(program, "map") < 0 && REAL(glGetUniformLocation)(program, "source") < 0) return 0;
  if (attached(GL_DRAW_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) != GL_TEXTURE) return 0;
  GLint texture = attached(GL_DRAW_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME);
  return texture == last_texture;
}

static void strict_bind_texture(GLenum target, GLuint texture) { REAL(glBindTexture)(target, last_texture = texture); }

static void strict_draw_arrays(GLenum mode, GLint first, GLsizei count) {
  if (feeds_back())
    refuse(GL_INVALID_OPERATION, "a texture is sampled while it is drawn to");
  else
    REAL(glDrawArrays)(mode, first, count);
}

static void *strict_function(const char *name) {
  HOOK(glGetError, strict_get_error);
  HOOK(glBlitFramebuffer, strict_blit);
  HOOK(glReadPixels, strict_read_pixels);
  HOOK(glCheckFramebufferStatus, strict_check_framebuffer);
  HOOK(glClear, strict_clear);
  HOOK(glBindTexture, strict_bind_texture);
  HOOK(glDrawArrays, strict_draw_arrays);
  return NULL;
}
