package dev.depthgauge.device.gl.call;

/**
 * The GL functions that scenes call, each under its core name. To add one, add it here; the
 * compiler then asks for its line in the LWJGL player, and the C writer needs nothing. If an
 * extension brings it, name it in {@link Extension} too.
 */
public enum GlFunction {
  // State
  glEnable,
  glDisable,
  glPixelStorei,
  glClipControl,
  glViewport,
  glScissor,
  glDepthFunc,
  glDepthMask,
  glDepthRange,
  glDepthRangef,
  glPolygonOffset,
  glPolygonOffsetClamp,
  glStencilFunc,
  glStencilMask,
  glStencilOp,
  glColorMask,
  glBlendFunc,

  // Images and samplers
  glBindTexture,
  glTexParameteri,
  glTexImage2D,
  glTexImage3D,
  glTexImage2DMultisample,
  glTexStorage2D,
  glTexStorage3D,
  glTexStorage2DMultisample,
  glTexSubImage2D,
  glTexSubImage3D,
  glBindRenderbuffer,
  glRenderbufferStorageMultisample,
  glBindSampler,
  glSamplerParameteri,

  // Framebuffers
  glBindFramebuffer,
  glFramebufferTexture2D,
  glFramebufferTextureLayer,
  glFramebufferRenderbuffer,
  glDrawBuffers,
  glReadBuffer,
  glInvalidateFramebuffer,

  // Clears and copies
  glClearDepth,
  glClearDepthf,
  glClearStencil,
  glClear,
  glClearBufferfv,
  glClearBufferiv,
  glClearBufferuiv,
  glClearBufferfi,
  glClearTexImage,
  glClearTexSubImage,
  glBlitFramebuffer,
  glCopyImageSubData,

  // Programs
  glUseProgram,
  glUniform1i,
  glUniform2i,
  glUniform1f,
  glUniform2f,
  glUniform4f,
  glUniformMatrix4fv,

  // Vertices and draws
  glBindVertexArray,
  glBindBuffer,
  glBufferData,
  glBufferSubData,
  glEnableVertexAttribArray,
  glDisableVertexAttribArray,
  glVertexAttribPointer,
  glVertexAttribIPointer,
  glVertexAttribI4i,
  glDrawArrays,

  // Waiting and reading
  glFlush,
  glFinish,
  glReadPixels,
  glGetTexImage
}
