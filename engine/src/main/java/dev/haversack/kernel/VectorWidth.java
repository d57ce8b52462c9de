package dev.haversack.kernel;

import java.util.function.IntSupplier;
import jdk.incubator.vector.VectorShape;

/** The vector shape that the kernels use. Their data is laid out for 128 to 512 bits. */
final class VectorWidth implements IntSupplier {
    private static final int NATIVE_BITS = VectorShape.preferredShape().vectorBitSize();

    static final VectorShape SHAPE = VectorShape.forBitSize(Math.clamp(Integer.highestOneBit(NATIVE_BITS), 128, 512));

    @Override
    public int getAsInt() {
        return NATIVE_BITS < 128 ? 0 : SHAPE.vectorBitSize();
    }
}
