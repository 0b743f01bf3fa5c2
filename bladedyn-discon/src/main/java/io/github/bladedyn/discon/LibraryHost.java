package io.github.bladedyn.discon;

import com.sun.jna.Function;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SocketChannel;
import java.nio.charset.Charset;

/**
 * The program of a {@link LibraryProcess}, which has only this module and JNA on its class path. It
 * sends one block to say whether the library loaded. It then calls the procedure for each block
 * that it receives, and sends that back. A block holds the swap array, aviFAIL and the message.
 */
final class LibraryHost {
  /** The encoding of file names and messages. */
  static final Charset TEXT = Charset.forName(System.getProperty("native.encoding"));

  static final int STATUS_AT = Procedure.RECORDS * Float.BYTES;
  static final int MESSAGE_AT = STATUS_AT + Integer.BYTES;
  static final int MESSAGE_BYTES = 2048;

  /** The statuses of the first block, if all is not well. */
  static final int NOT_LOADED = -1;

  static final int NO_PROCEDURE = -2;

  /** Libraries name their files after this, in the folder where they run. */
  private static final String RUN_NAME = "controller.out";

  /** The name of the run is overwritten by the names and units of up to 300 logged values. */
  private static final int RUN_NAME_BYTES = 16384;

  private LibraryHost() {}

  /** Takes the socket, the library, the name of its procedure and its parameter file. */
  public static void main(String[] args) throws IOException {
    try (SocketChannel channel = SocketChannel.open(UnixDomainSocketAddress.of(args[0]))) {
      ByteBuffer block = newBlock();
      Function procedure;
      int failure = NOT_LOADED;
      try {
        // This gives the system's own reason, where JNA would go on to try other names.
        System.load(args[1]);
        NativeLibrary library = NativeLibrary.getInstance(args[1]);
        failure = NO_PROCEDURE;
        procedure = library.getFunction(args[2]);
      } catch (UnsatisfiedLinkError e) {
        byte[] reason = String.valueOf(e.getMessage()).getBytes(TEXT);
        block.putInt(STATUS_AT, failure);
        block.put(MESSAGE_AT, reason, 0, Math.min(reason.length, MESSAGE_BYTES));
        send(block, channel);
        return;
      }
      send(block, channel);
      serve(procedure, args[3], block, channel);
    }
  }

  private static void serve(
      Function procedure, String parameters, ByteBuffer block, SocketChannel channel)
      throws IOException {
    byte[] fileName = Native.toByteArray(parameters, TEXT);
    byte[] runName = Native.toByteArray(RUN_NAME, TEXT);
    Pointer swap = Native.getDirectBufferPointer(block);
    try (Memory file = new Memory(fileName.length);
        Memory run = new Memory(RUN_NAME_BYTES)) {
      file.write(0, fileName, 0, fileName.length);
      run.clear();
      Object[] arguments = {swap, swap.share(STATUS_AT), file, run, swap.share(MESSAGE_AT)};
      while (receive(block, channel)) {
        run.write(0, runName, 0, runName.length);
        // The lengths of the texts count their closing zero.
        setRecord(block, 49, MESSAGE_BYTES);
        setRecord(block, 50, fileName.length);
        setRecord(block, 51, runName.length);
        setRecord(block, 64, RUN_NAME_BYTES);
        procedure.invokeVoid(arguments);
        send(block, channel);
      }
    }
  }

  private static void setRecord(ByteBuffer block, int record, int value) {
    block.putFloat((record - 1) * Float.BYTES, (float) value);
  }

  static ByteBuffer newBlock() {
    return ByteBuffer.allocateDirect(MESSAGE_AT + MESSAGE_BYTES).order(ByteOrder.nativeOrder());
  }

  static void send(ByteBuffer block, SocketChannel channel) throws IOException {
    block.clear();
    while (block.hasRemaining()) {
      channel.write(block);
    }
  }

  /** Fills the block, unless the other side has gone. */
  static boolean receive(ByteBuffer block, SocketChannel channel) throws IOException {
    block.clear();
    while (block.hasRemaining()) {
      if (channel.read(block) < 0) {
        return false;
      }
    }
    return true;
  }
}
