package dev.depthgauge.device.gl.player;

import dev.depthgauge.device.gl.call.GlFunction;
import org.lwjgl.opengl.GL46C;

/**
 * The LWJGL method of each GL function. Those that start with {@code n} take bare addresses, and so
 * have the arguments of the C prototype.
 */
final class LwjglFunctions {
  private LwjglFunctions() {}

  /** Java evaluates arguments from left to right, so each accessor takes the next one. */
  static void call(GlFunction function, Arguments a) {
    switch (function) {
      // State
      case glEnable -> GL46C.glEnable(a.i());
      case glDisable -> GL46C.glDisable(a.i());
      case glPixelStorei -> GL46C.glPixelStorei(a.i(), a.i());
      case glClipControl -> GL46C.glClipControl(a.i(), a.i());
      case glViewport -> GL46C.glViewport(a.i(), a.i(), a.i(), a.i());
      case glScissor -> GL46C.glScissor(a.i(), a.i(), a.i(), a.i());
      case glDepthFunc -> GL46C.glDepthFunc(a.i());
      case glDepthMask -> GL46C.glDepthMask(a.b());
      case glDepthRange -> GL46C.glDepthRange(a.d(), a.d());
      case glDepthRangef -> GL46C.glDepthRangef(a.f(), a.f());
      case glPolygonOffset -> GL46C.glPolygonOffset(a.f(), a.f());
      case glPolygonOffsetClamp -> GL46C.glPolygonOffsetClamp(a.f(), a.f(), a.f());
      case glStencilFunc -> GL46C.glStencilFunc(a.i(), a.i(), a.i());
      case glStencilMask -> GL46C.glStencilMask(a.i());
      case glStencilOp -> GL46C.glStencilOp(a.i(), a.i(), a.i());
      case glColorMask -> GL46C.glColorMask(a.b(), a.b(), a.b(), a.b());
      case glBlendFunc -> GL46C.glBlendFunc(a.i(), a.i());

      // Images and samplers
      case glBindTexture -> GL46C.glBindTexture(a.i(), a.i());
      case glTexParameteri -> GL46C.glTexParameteri(a.i(), a.i(), a.i());
      case glTexImage2D ->
          GL46C.nglTexImage2D(a.i(), a.i(), a.i(), a.i(), a.i(), a.i(), a.i(), a.i(), a.pointer());
      case glTexImage3D ->
          GL46C.nglTexImage3D(
              a.i(), a.i(), a.i(), a.i(), a.i(), a.i(), a.i(), a.i(), a.i(), a.pointer());
      case glTexImage2DMultisample ->
          GL46C.glTexImage2DMultisample(a.i(), a.i(), a.i(), a.i(), a.i(), a.b());
      case glTexStorage2D -> GL46C.glTexStorage2D(a.i(), a.i(), a.i(), a.i(), a.i());
      case glTexStorage3D -> GL46C.glTexStorage3D(a.i(), a.i(), a.i(), a.i(), a.i(), a.i());
      case glTexStorage2DMultisample ->
          GL46C.glTexStorage2DMultisample(a.i(), a.i(), a.i(), a.i(), a.i(), a.b());
      case glTexSubImage2D ->
          GL46C.nglTexSubImage2D(
              a.i(), a.i(), a.i(), a.i(), a.i(), a.i(), a.i(), a.i(), a.pointer());
      case glTexSubImage3D ->
          GL46C.nglTexSubImage3D(
              a.i(), a.i(), a.i(), a.i(), a.i(), a.i(), a.i(), a.i(), a.i(), a.i(), a.pointer());
      case glBindRenderbuffer -> GL46C.glBindRenderbuffer(a.i(), a.i());
      case glRenderbufferStorageMultisample ->
          GL46C.glRenderbufferStorageMultisample(a.i(), a.i(), a.i(), a.i(), a.i());
      case glBindSampler -> GL46C.glBindSampler(a.i(), a.i());
      case glSamplerParameteri -> GL46C.glSamplerParameteri(a.i(), a.i(), a.i());

      // Framebuffers
      case glBindFramebuffer -> GL46C.glBindFramebuffer(a.i(), a.i());
      case glFramebufferTexture2D ->
          GL46C.glFramebufferTexture2D(a.i(), a.i(), a.i(), a.i(), a.i());
      case glFramebufferTextureLayer ->
          GL46C.glFramebufferTextureLayer(a.i(), a.i(), a.i(), a.i(), a.i());
      case glFramebufferRenderbuffer -> GL46C.glFramebufferRenderbuffer(a.i(), a.i(), a.i(), a.i());
      case glDrawBuffers -> GL46C.nglDrawBuffers(a.i(), a.pointer());
      case glReadBuffer -> GL46C.glReadBuffer(a.i());
      case glInvalidateFramebuffer -> GL46C.nglInvalidateFramebuffer(a.i(), a.i(), a.pointer());

      // Clears and copies
      case glClearDepth -> GL46C.glClearDepth(a.d());
      case glClearDepthf -> GL46C.glClearDepthf(a.f());
      case glClearStencil -> GL46C.glClearStencil(a.i());
      case glClear -> GL46C.glClear(a.i());
      case glClearBufferfv -> GL46C.nglClearBufferfv(a.i(), a.i(), a.pointer());
      case glClearBufferiv -> GL46C.nglClearBufferiv(a.i(), a.i(), a.pointer());
      case glClearBufferuiv -> GL46C.nglClearBufferuiv(a.i(), a.i(), a.pointer());
      case glClearBufferfi -> GL46C.glClearBufferfi(a.i(), a.i(), a.f(), a.i());
      case glClearTexImage -> GL46C.nglClearTexImage(a.i(), a.i(), a.i(), a.i(), a.pointer());
      case glClearTexSubImage ->
          GL46C.nglClearTexSubImage(
              a.i(), a.i(), a.i(), a.i(), a.i(), a.i(), a.i(), a.i(), a.i(), a.i(), a.pointer());
      case glBlitFramebuffer ->
          GL46C.glBlitFramebuffer(
              a.i(), a.i(), a.i(), a.i(), a.i(), a.i(), a.i(), a.i(), a.i(), a.i());
      case glCopyImageSubData ->
          GL46C.glCopyImageSubData(
              a.i(), a.i(), a.i(), a.i(), a.i(), a.i(), a.i(), a.i(), a.i(), a.i(), a.i(), a.i(),
              a.i(), a.i(), a.i());

      // Programs
      case glUseProgram -> GL46C.glUseProgram(a.i());
      case glUniform1i -> GL46C.glUniform1i(a.i(), a.i());
      case glUniform2i -> GL46C.glUniform2i(a.i(), a.i(), a.i());
      case glUniform1f -> GL46C.glUniform1f(a.i(), a.f());
      case glUniform2f -> GL46C.glUniform2f(a.i(), a.f(), a.f());
      case glUniform4f -> GL46C.glUniform4f(a.i(), a.f(), a.f(), a.f(), a.f());
      case glUniformMatrix4fv -> GL46C.nglUniformMatrix4fv(a.i(), a.i(), a.b(), a.pointer());

      // Vertices and draws
      case glBindVertexArray -> GL46C.glBindVertexArray(a.i());
      case glBindBuffer -> GL46C.glBindBuffer(a.i(), a.i());
      case glBufferData -> GL46C.nglBufferData(a.i(), a.size(), a.pointer(), a.i());
      case glBufferSubData -> GL46C.nglBufferSubData(a.i(), a.size(), a.size(), a.pointer());
      case glEnableVertexAttribArray -> GL46C.glEnableVertexAttribArray(a.i());
      case glDisableVertexAttribArray -> GL46C.glDisableVertexAttribArray(a.i());
      case glVertexAttribPointer ->
          GL46C.nglVertexAttribPointer(a.i(), a.i(), a.i(), a.b(), a.i(), a.pointer());
      case glVertexAttribIPointer ->
          GL46C.nglVertexAttribIPointer(a.i(), a.i(), a.i(), a.i(), a.pointer());
      case glVertexAttribI4i -> GL46C.glVertexAttribI4i(a.i(), a.i(), a.i(), a.i(), a.i());
      case glDrawArrays -> GL46C.glDrawArrays(a.i(), a.i(), a.i());

      // Waiting and reading
      case glFlush -> GL46C.glFlush();
      case glFinish -> GL46C.glFinish();
      case glReadPixels ->
          GL46C.nglReadPixels(a.i(), a.i(), a.i(), a.i(), a.i(), a.i(), a.pointer());
      case glGetTexImage -> GL46C.nglGetTexImage(a.i(), a.i(), a.i(), a.i(), a.pointer());
    }
  }
}
