package dev.haversack.cli.terminal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.haversack.cli.result.Text;
import dev.haversack.formats.NamedProblem;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;

/** The three standard streams. Unlike {@code System.out}, it reports a failed write. Thread-safe. */
public final class Terminal {
    private final InputStream in;
    private final PrintStream err;
    private final Charset charset;
    private final boolean interactive;
    private OutputStream out;
    private boolean openToNativePrints;

    /** Streams in UTF-8 that nobody watches and that native code cannot reach. */
    public Terminal(InputStream in, OutputStream out, OutputStream err) {
        this(in, out, err, UTF_8, false);
    }

    private Terminal(InputStream in, OutputStream out, OutputStream err, Charset charset, boolean interactive) {
        this.in = in;
        this.out = out;
        this.err = new PrintStream(err, true, charset);
        this.charset = charset;
        this.interactive = interactive;
    }

    /** This process's own streams. */
    public static Terminal ofProcess() {
        // ASCII only means that no locale is set, as in most containers; names should not turn into question marks.
        Charset charset = System.out.charset().equals(US_ASCII) ? UTF_8 : System.out.charset();
        OutputStream out = new FileOutputStream(FileDescriptor.out);
        Terminal terminal = new Terminal(System.in, out, System.err, charset, errorIsTerminal());
        terminal.openToNativePrints = true;
        return terminal;
    }

    @SuppressWarnings("SystemConsoleNull") // Since Java 25 it is null again when there is no terminal.
    private static boolean errorIsTerminal() {
        if ("dumb".equals(System.getenv("TERM"))) {
            return false;
        }
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException notLinux) {
            return System.console() != null;
        }
    }

    /** Standard input. */
    public InputStream in() {
        return in;
    }

    /** Standard output, unbuffered, for data in an encoding of its own. Closing it has no effect. */
    public OutputStream out() {
        return new OutputStream() {
            @Override
            public void write(int oneByte) throws IOException {
                write(new byte[] {(byte) oneByte}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                send(bytes, offset, length);
            }
        };
    }

    private synchronized void send(byte[] bytes, int offset, int length) throws IOException {
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            throw new IOException("cannot write to standard output: " + e.getMessage(), e);
        }
    }

    /** Prints lines for people on standard output. Whatever they contain is shown, never obeyed. */
    public void print(List<String> lines) throws IOException {
        StringBuilder text = new StringBuilder();
        for (String line : lines) {
            text.append(Text.printable(line)).append(System.lineSeparator());
        }
        byte[] bytes = text.toString().getBytes(charset);
        send(bytes, 0, bytes.length);
    }

    /** Prints an error or a note on standard error. */
    public void tell(String message) {
        err.println("haversack: " + Text.printable(message));
    }

    /** Prints a titled table on standard error. */
    public void tell(String title, String table) {
        tell(title);
        table.lines().forEach(line -> err.println(Text.printable(line)));
    }

    /** Prints a warning about a problem or a file on standard error. */
    public void warn(String subject, String warning) {
        tell("warning: " + subject + ": " + warning);
    }

    /** Prints a problem's warnings on standard error. */
    public void warn(NamedProblem problem) {
        for (String warning : problem.warnings()) {
            warn(problem.name(), warning);
        }
    }

    /** Keeps what native code prints out of standard output from now on. This costs tens of milliseconds, once. */
    public synchronized void silenceNativePrints() throws IOException {
        if (openToNativePrints) {
            openToNativePrints = false;
            out = new DivertedOutput();
        }
    }

    /** The columns that the launcher or the shell has found the terminal to have. */
    public OptionalInt width() {
        String columns = System.getenv("COLUMNS");
        return columns != null && columns.matches("[1-9]\\d{0,3}")
                ? OptionalInt.of(Integer.parseInt(columns))
                : OptionalInt.empty();
    }

    /** Whether a person is watching standard error. */
    public boolean isInteractive() {
        return interactive;
    }

    PrintStream err() {
        return err;
    }
}
