package io.github.bladedyn.discon;

import com.sun.jna.Native;
import io.github.bladedyn.InvalidFileException;
import io.github.bladedyn.SolutionException;
import io.github.bladedyn.internal.Texts;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.StandardProtocolFamily;
import java.net.URISyntaxException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.channels.Channel;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A copy of a library, in a process and a folder of its own.
 *
 * <p>Copies in one process would share the Fortran runtime's files, standard output and the working
 * folder, and a STOP in one would end them all. Here the library is also loaded from where it lies,
 * so it finds whatever it depends on.
 */
final class LibraryProcess implements Procedure {
  private static final int SECONDS_TO_END = 5;

  /** Systems allow the path of a socket about this many bytes. */
  private static final int LONGEST_SOCKET_PATH = 100;

  private static final byte[] NO_REPLY = new byte[Integer.BYTES + LibraryHost.MESSAGE_BYTES];

  private final LibraryFolder folder;
  private final ByteBuffer block = LibraryHost.newBlock();
  private final FloatBuffer records = block.asFloatBuffer();
  private @Nullable Process process;
  private @Nullable SocketChannel channel;

  private LibraryProcess(LibraryFolder folder) {
    this.folder = folder;
  }

  /**
   * Loads a library and finds its procedure.
   *
   * @throws InvalidFileException if either fails
   */
  static LibraryProcess start(Path library, String procedure, Path parameters) {
    LibraryProcess copy = null;
    try {
      copy = new LibraryProcess(LibraryFolder.create());
      copy.load(library, procedure, parameters);
      LibraryProcess loaded = copy;
      copy = null;
      return loaded;
    } catch (IOException e) {
      stopIfCancelled();
      throw new UncheckedIOException(library + ": no process can be started for it: " + e, e);
    } finally {
      if (copy != null) {
        copy.close();
      }
    }
  }

  private void load(Path library, String procedure, Path parameters) throws IOException {
    if (!connect(List.of(library.toString(), procedure, parameters.toString()))) {
      throw new InvalidFileException(library, 0, "", "cannot be loaded: " + ending());
    }
    Reply reply = reply();
    if (reply.status() == LibraryHost.NO_PROCEDURE) {
      throw new InvalidFileException(
          library, 0, "", "has no procedure " + Texts.quoted(procedure) + ", in that letter case");
    }
    if (reply.status() == LibraryHost.NOT_LOADED) {
      throw new InvalidFileException(
          library,
          0,
          "",
          "cannot be loaded: " + reply.message().replace(library.toRealPath() + ": ", ""));
    }
  }

  /** Starts the process, and says whether it answered. */
  private boolean connect(List<String> arguments) throws IOException {
    Path own = folder.path().resolve("socket");
    boolean fits = own.toString().getBytes(LibraryHost.TEXT).length <= LONGEST_SOCKET_PATH;
    try (ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
      server.bind(fits ? UnixDomainSocketAddress.of(own) : null);
      Path socket = ((UnixDomainSocketAddress) server.getLocalAddress()).getPath();
      try {
        process = host(socket, arguments).start();
        process.getOutputStream().close();
        var unused = process.onExit().thenRun(() -> shut(server));
        channel = server.accept();
        return LibraryHost.receive(block, channel);
      } catch (ClosedChannelException ended) {
        return false;
      } finally {
        Files.deleteIfExists(socket);
      }
    }
  }

  private ProcessBuilder host(Path socket, List<String> arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx32m",
                // Fortran keeps its arrays on the stack.
                "-Xss64m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-XX:+SuppressFatalErrorMessage",
                "-XX:-CreateCoredumpOnCrash",
                "--enable-native-access=ALL-UNNAMED",
                // Without this, JNA runs a program to list the system's libraries.
                "-Djna.platform.library.path=",
                "-Djava.io.tmpdir=" + folder.path().getParent()));
    System.getProperties().stringPropertyNames().stream()
        .filter(name -> name.startsWith("jna."))
        .forEach(name -> command.add("-D" + name + "=" + System.getProperty(name)));
    command.addAll(
        List.of(
            "-cp",
            jarOf(LibraryHost.class) + File.pathSeparator + jarOf(Native.class),
            LibraryHost.class.getName(),
            socket.toAbsolutePath().toString()));
    command.addAll(arguments);
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.path().toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.printed().toFile());
    // Options that are meant for the user's program could contradict those above.
    List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
        .forEach(builder.environment()::remove);
    builder.environment().put("GFORTRAN_UNBUFFERED_PRECONNECTED", "y");
    return builder;
  }

  private static Path jarOf(Class<?> type) throws IOException {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    String fault = type.getName() + " is not in a plain jar or folder";
    if (source == null) {
      throw new IOException(fault);
    }
    try {
      return Path.of(source.getLocation().toURI());
    } catch (URISyntaxException | IllegalArgumentException | FileSystemNotFoundException e) {
      throw new IOException(fault, e);
    }
  }

  @Override
  public Reply call(float[] swap) {
    SocketChannel open = Objects.requireNonNull(channel);
    records.put(0, swap);
    block.put(LibraryHost.STATUS_AT, NO_REPLY);
    boolean answered;
    try {
      LibraryHost.send(block, open);
      answered = LibraryHost.receive(block, open);
    } catch (IOException broken) {
      answered = false;
    }
    if (!answered) {
      throw new SolutionException(ending());
    }
    records.get(0, swap);
    return reply();
  }

  private Reply reply() {
    int status = block.getInt(LibraryHost.STATUS_AT);
    if (status == 0) {
      return new Reply(0, "");
    }
    byte[] bytes = new byte[LibraryHost.MESSAGE_BYTES];
    block.get(LibraryHost.MESSAGE_AT, bytes);
    String text = new String(bytes, LibraryHost.TEXT).split("\0", 2)[0];
    return new Reply(status, Texts.oneLine(text.strip().replaceAll("\\s+", " ")));
  }

  /** How the process ended, when it has stopped answering. */
  private String ending() {
    int code = end(Objects.requireNonNull(process));
    stopIfCancelled();
    String words = folder.lastWords();
    return "the library stopped or crashed, with exit code "
        + code
        + (words.isEmpty() ? "" : ". It last printed: " + words);
  }

  private static void stopIfCancelled() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the run was cancelled");
    }
  }

  @Override
  public List<String> warnings() {
    return folder.warnings();
  }

  @Override
  public void close() {
    if (channel != null) {
      shut(channel);
    }
    if (process != null) {
      end(process);
    }
    folder.delete();
  }

  /** Gives a process a little time to end by itself, and returns its exit code. */
  private static int end(Process process) {
    try {
      process.waitFor(SECONDS_TO_END, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return process.destroyForcibly().onExit().join().exitValue();
  }

  private static void shut(Channel open) {
    try {
      open.close();
    } catch (IOException ignored) {
      // Nothing more is to be sent, and the process is ended in any case.
    }
  }
}
