package dev.haversack.checkpoint;

import dev.haversack.lowering.Link;
import dev.haversack.lowering.Range;
import dev.haversack.lowering.UserModel;
import dev.haversack.problem.Matrix;
import dev.haversack.problem.Problem;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** SHA-256 of a problem's numbers. Checkpoints store it, so what goes in, and in which order, must never change. */
public final class Fingerprint {
    private final MessageDigest digest = sha256();

    private Fingerprint() {}

    /** Of the numbers' values, so neither names nor trailing zeros count. */
    public static String of(UserModel model) {
        Fingerprint print = new Fingerprint();
        print.add(model.items(), model.rows(), model.objective().minimises() ? 1 : 0);
        print.add(model.objective().constant());
        Matrix matrix = model.weights().matrix;
        for (int item = 0; item < model.items(); item++) {
            print.add(model.objective().values().get(item));
            print.add(model.quantities().lower(item), model.quantities().upper(item));
            for (int entry = matrix.start[item]; entry < matrix.start[item + 1]; entry++) {
                print.add(item, matrix.row[entry]);
                print.add(model.weights().at(entry));
            }
        }
        for (Range range : model.ranges()) {
            print.add(range.lower());
            print.add(range.upper());
        }
        for (Link link : model.links()) {
            print.add(link.row(), link.item(), link.other(), link.requires() ? 1 : 0);
        }
        return print.hex();
    }

    public static String of(Problem problem) {
        Fingerprint print = new Fingerprint();
        print.add(problem.items, problem.rows);
        print.add(problem.capacity);
        Matrix matrix = problem.weights;
        for (int item = 0; item < problem.items; item++) {
            print.add(problem.profit[item], matrix.start[item + 1]);
            for (int entry = matrix.start[item]; entry < matrix.start[item + 1]; entry++) {
                print.add(matrix.row[entry], matrix.weight[entry]);
            }
        }
        return print.hex();
    }

    static String of(String text) {
        Fingerprint print = new Fingerprint();
        print.digest.update(text.getBytes(StandardCharsets.ISO_8859_1));
        return print.hex();
    }

    private void add(long... numbers) {
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * numbers.length);
        bytes.asLongBuffer().put(numbers);
        digest.update(bytes);
    }

    private void add(@Nullable BigDecimal number) {
        digest.update(
                ((number == null ? "" : number.stripTrailingZeros()) + ";").getBytes(StandardCharsets.ISO_8859_1));
    }

    private String hex() {
        return HexFormat.of().formatHex(digest.digest());
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException inEveryJdk) {
            throw new AssertionError(inEveryJdk);
        }
    }
}
