package dev.haversack.cli;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/**
 * Reads the everyday ways of calling {@code solve} and {@code batch}. Building picocli's model of the flags takes
 * longer than all the rest of a short run, so that is left for other flags, and for anything that is wrong.
 */
final class CommonArguments {
    private CommonArguments() {}

    /** Sets the command's fields from the arguments after its name. If this returns false, the command is spoilt. */
    static boolean fill(SolvingCommand command, String[] args) {
        Set<String> seen = new HashSet<>();
        try {
            for (int next = 1; next < args.length; next++) {
                String word = args[next];
                if (!isFlag(word)) {
                    command.files.add(Path.of(word));
                } else if (!seen.add(word) && !word.equals("--rule") && !word.equals("--capacity")) {
                    return false;
                } else if (word.equals("--json")) {
                    command.output.json = true;
                } else if (++next == args.length || isFlag(args[next]) || !take(command, word, args[next])) {
                    return false;
                }
            }
        } catch (RuntimeException badValue) {
            return false;
        }
        return !command.files.isEmpty();
    }

    private static boolean isFlag(String word) {
        return word.startsWith("-") && word.length() > 1;
    }

    private static boolean take(SolvingCommand command, String flag, String value) {
        return command.search.take(flag, value) || command.input.take(flag, value) || command.output.take(flag, value);
    }
}
