package dev.haversack.formats.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/** Gzipped data, refused as soon as it grows out of all proportion. */
final class Inflated extends GZIPInputStream {
    private long taken;
    private long given;

    Inflated(InputStream compressed) throws IOException {
        super(compressed, 1 << 13);
    }

    @Override
    protected void fill() throws IOException {
        super.fill();
        taken += len;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int count = super.read(into, offset, length);
        given += Math.max(count, 0);
        if (given > SizeLimits.FREE_INFLATION && given > taken * SizeLimits.INFLATION_RATIO) {
            throw new IOException("it grows more than " + SizeLimits.INFLATION_RATIO
                    + " times when decompressed, which is the limit; if that is right, decompress it first");
        }
        return count;
    }
}
