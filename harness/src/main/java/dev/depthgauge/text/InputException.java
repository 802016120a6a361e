package dev.depthgauge.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Bad usage or input. The message is complete: it is shown with no stack trace. */
public final class InputException extends RuntimeException {
  public InputException(String message) {
    super(message);
  }

  /** A file operation that failed, as in "cannot write out/a: permission denied". */
  public static InputException cannot(String verb, Path path, IOException cause) {
    InputException failure =
        new InputException("cannot " + verb + " " + path + ": " + reason(cause));
    failure.initCause(cause);
    return failure;
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (cause instanceof AccessDeniedException) {
      return "permission denied";
    } else if (cause instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is in the way";
    } else if (cause instanceof FileSystemException system && system.getReason() != null) {
      return system.getReason();
    }
    return String.valueOf(cause.getMessage());
  }
}
