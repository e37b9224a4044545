package simrt.output;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import simrt.base.Abort;
import simrt.random.RandomStream;

/**
 * This is the file that {@code --output} names. It has another name until it is complete, and is
 * removed if it never is.
 */
public final class OutputFile implements AutoCloseable, Runnable {
  private final String name;
  private final File target;
  private final File pending;
  private final FileOutputStream stream;
  private final Thread onInterrupt = new Thread(this);

  public OutputFile(String name) {
    this.name = name;
    try {
      File named = new File(name);
      // A device or a pipe cannot be replaced, and keeps nothing that could pass for a result.
      boolean special = named.exists() && !named.isFile();
      target = special ? named : named.getCanonicalFile();
      pending = special ? null : new File(target.getParentFile(),
          ".simrt-" + Long.toHexString(RandomStream.mix(System.nanoTime())) + ".part");
      Runtime.getRuntime().addShutdownHook(onInterrupt);
      stream = new FileOutputStream(special ? target : pending);
    } catch (IOException e) {
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
      throw failure(e);
    }
  }

  public OutputStream stream() {
    return stream;
  }

  public void complete() {
    try {
      stream.close();
      if (pending != null) {
        Files.move(pending.toPath(), target.toPath(), StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Removes what is incomplete. */
  @Override
  public void run() {
    if (pending != null) {
      pending.delete();
    }
  }

  @Override
  public void close() {
    try {
      stream.close();
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
    } catch (IOException | IllegalStateException e) {
      // The file is being discarded, or the JVM is already on its way out.
    }
    run();
  }

  /** Java puts the reason in brackets after the path, which here is the temporary one. */
  private Abort failure(IOException e) {
    String reason = String.valueOf(e.getMessage());
    if (reason.endsWith(")")) {
      reason = reason.substring(reason.lastIndexOf('(') + 1, reason.length() - 1);
    }
    return new Abort(Abort.MACHINE, "cannot write '" + name + "': " + reason);
  }
}
