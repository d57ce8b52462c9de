package dev.haversack.formats.rules;

import dev.haversack.formats.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A run of tokens in a rule, such as a name with spaces. It may be empty.
 *
 * @param start where it starts in the rule, from 0
 */
record Phrase(RuleText rule, List<Token> tokens, int start) {
    static Phrase of(RuleText rule) {
        List<Token> tokens = Token.allOf(rule);
        return new Phrase(rule, tokens, tokens.isEmpty() ? 0 : tokens.getFirst().start());
    }

    int size() {
        return tokens.size();
    }

    boolean isEmpty() {
        return tokens.isEmpty();
    }

    Token token(int index) {
        return tokens.get(index);
    }

    Phrase part(int from, int to) {
        return new Phrase(
                rule, tokens.subList(from, to), from < size() ? token(from).start() : end());
    }

    Phrase from(int index) {
        return part(index, size());
    }

    int end() {
        return isEmpty() ? start : tokens.getLast().end();
    }

    /** The index of the first such token, or the size if there is none. */
    int indexOf(Predicate<Token> test) {
        return IntStream.range(0, size())
                .filter(index -> test.test(token(index)))
                .findFirst()
                .orElse(size());
    }

    /** The parts between the tokens at these indices, which ascend. */
    List<Phrase> splitAt(List<Integer> indices) {
        List<Phrase> parts = new ArrayList<>();
        int from = 0;
        for (int index : indices) {
            parts.add(part(from, index));
            from = index + 1;
        }
        parts.add(from(from));
        return parts;
    }

    /** The same text, with each operator outside square brackets as a token of its own. */
    Phrase withOperators() {
        List<Token> finer = new ArrayList<>();
        int depth = 0;
        for (Token token : tokens) {
            depth += token.kind() == Token.Kind.OPEN ? 1 : token.kind() == Token.Kind.CLOSE ? -1 : 0;
            finer.addAll(depth > 0 ? List.of(token) : token.atOperators());
        }
        return new Phrase(rule, finer, start);
    }

    /** As typed, but without the quotes if they enclose all of it. */
    String text() {
        return size() == 1 ? token(0).text() : rule.text().substring(start, end());
    }

    boolean isWord(String word) {
        return size() == 1 && token(0).isWord(word);
    }

    InputException fault(String reason) {
        return rule.fault(start, reason);
    }
}
