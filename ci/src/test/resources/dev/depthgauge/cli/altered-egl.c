/* An EGL that passes all on to the system's, but for what $ALTERED names:
 *   shift, quotient, product, low, drop   a way to widen the codes of 24-bit depth
 *   version                               gives just the version that is asked for
 *   unread-depths, unread-ids             that read writes nothing, and reports no error
 *   regroup                               multiplies the two matrices first, unless the shader says precise
 *   reset-*, strict*                      see reset.h and strict.h
 */
#define GL_GLEXT_PROTOTYPES
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/glcorearb.h>
#include <dlfcn.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static char version[32];

static int altered(const char *how) { return strcmp(getenv("ALTERED"), how) == 0; }

static void *real(const char *name) {
  PFNEGLGETPROCADDRESSPROC find = dlsym(dlopen("libEGL.so.1", RTLD_NOW), "eglGetProcAddress");
  return find(name);
}

#define REAL(function) ((__typeof__(function) *)real(#function))
#define HOOK(function, replacement) if (strcmp(name, #function) == 0) return (void *)replacement

#include "reset.h"
#include "strict.h"

static GLuint widen(GLuint code) {
  if (altered("shift")) return code << 8;
  if (altered("drop")) return (code & ~1u) << 8;
  float depth = altered("product") ? code * (1.0f / 0xffffff) : code / (float)0xffffff;
  if (altered("low") && depth > 0 && depth < 1) depth -= depth * 0x1p-23f;
  return depth * 4294967295.0;
}

static void read_pixels(GLint x, GLint y, GLsizei width, GLsizei height, GLenum format, GLenum type,
                        void *pixels) {
  if (altered("unread-depths") && format == GL_DEPTH_COMPONENT) return;
  if (altered("unread-ids") && (format == GL_RED_INTEGER || format == GL_RGBA_INTEGER)) return;
  REAL(glReadPixels)(x, y, width, height, format, type, pixels);
  if (format != GL_DEPTH_COMPONENT || type != GL_UNSIGNED_INT) return;
  GLint framebuffer, bits;
  REAL(glGetIntegerv)(GL_READ_FRAMEBUFFER_BINDING, &framebuffer);
  REAL(glGetFramebufferAttachmentParameteriv)(
      GL_READ_FRAMEBUFFER, framebuffer ? GL_DEPTH_ATTACHMENT : GL_DEPTH,
      GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE, &bits);
  GLuint *words = pixels;
  for (int i = 0; bits == 24 && i < width * height; i++) words[i] = widen(words[i] >> 8);
}

static const GLubyte *get_string(GLenum name) {
  return name == GL_VERSION ? (GLubyte *)version : REAL(glGetString)(name);
}

/* The back end gives each shader as one string. */
static void regroup(GLuint shader, GLsizei count, const GLchar *const *strings, const GLint *lengths) {
  static const char written[] = "toClip * eye;";
  // Column by column, as Mesa would turn (toClip * toEye) * position back.
  static const char regrouped[] = "mat4(toClip * toEye[0], toClip * toEye[1], toClip * toEye[2], toClip * toEye[3]) * vec4(position, 1.0);";
  char *text = strndup(strings[0], lengths ? lengths[0] : strlen(strings[0])), *product = strstr(text, written);
  const char *parts[] = {text, regrouped, product ? product + strlen(written) : ""};
  int regroups = product && !strstr(text, "precise") && strstr(text, "toEye * vec4(position, 1.0)");
  if (regroups) *product = 0;
  REAL(glShaderSource)(shader, regroups ? 3 : 1, parts, NULL);
  free(text);
}

EGLContext eglCreateContext(EGLDisplay display, EGLConfig config, EGLContext shared,
                            const EGLint *wanted) {
  snprintf(version, sizeof version, "%d.%d as asked", wanted[1], wanted[3]);
  if (resets() && !grants_context(wanted)) return EGL_NO_CONTEXT;
  return REAL(eglCreateContext)(display, config, shared, wanted);
}

__eglMustCastToProperFunctionPointerType eglGetProcAddress(const char *name) {
  HOOK(eglGetProcAddress, eglGetProcAddress);
  HOOK(eglCreateContext, eglCreateContext);
  if (resets() && reset_function(name)) return reset_function(name);
  if (strncmp(getenv("ALTERED"), "strict", 6) == 0 && strict_function(name)) return strict_function(name);
  if (altered("version")) HOOK(glGetString, get_string);
  if (altered("regroup")) HOOK(glShaderSource, regroup);
  HOOK(glReadPixels, read_pixels);
  return real(name);
}
