package dev.haversack.bench.suite;

/** An answer failed the exact check. Figures from such a run would mean nothing, so it ends there. */
public final class WrongAnswerException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public WrongAnswerException(String instance, String fault) {
        super("wrong answer on " + instance + ": " + fault);
    }
}
