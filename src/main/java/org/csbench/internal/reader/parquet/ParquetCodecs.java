package org.csbench.internal.reader.parquet;

import static org.csbench.internal.core.text.Guards.refuseIf;

import io.airlift.compress.lz4.Lz4HadoopStreams;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.lz4.BlockLZ4CompressorInputStream;
import org.apache.commons.compress.compressors.snappy.SnappyCompressorInputStream;
import org.apache.commons.io.input.UnsynchronizedByteArrayInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;

/** Parquet's codecs in plain Java. Its own need native libraries for two of them, and Hadoop for gzip. */
final class ParquetCodecs implements CompressionCodecFactory {
    static void requireKnown(CompressionCodecName codec, String source) {
        refuseIf(
                codec == CompressionCodecName.BROTLI || codec == CompressionCodecName.LZO,
                source + ": its compression, " + codec + ", is not read; write it with snappy, gzip or zstd");
    }

    @Override
    public BytesInputDecompressor getDecompressor(CompressionCodecName codec) {
        return new BytesInputDecompressor() {
            @Override
            public BytesInput decompress(BytesInput page, int size) throws IOException {
                return codec == CompressionCodecName.UNCOMPRESSED
                        ? page
                        : BytesInput.from(inflate(codec, page.toInputStream().readAllBytes(), size));
            }

            @Override
            public void decompress(ByteBuffer input, int stored, ByteBuffer output, int size) {
                throw new UnsupportedOperationException("pages are read on the heap");
            }

            @Override
            public void release() {}
        };
    }

    /** A page of version 2 that holds only nulls has no bytes at all. */
    private static byte[] inflate(CompressionCodecName codec, byte[] stored, int size) throws IOException {
        byte[] page = new byte[size];
        int length = size == 0
                ? 0
                : codec == CompressionCodecName.ZSTD
                        ? new ZstdDecompressor().decompress(stored, 0, stored.length, page, 0, size)
                        : stream(codec, stored, size).readNBytes(page, 0, size);
        if (length != size) {
            throw new IOException("a page is shorter than it states");
        }
        return page;
    }

    /** Aircompressor uses sun.misc.Unsafe, of which newer JDKs warn, so it serves only where Commons Compress cannot. */
    private static InputStream stream(CompressionCodecName codec, byte[] stored, int size) throws IOException {
        InputStream bytes = UnsynchronizedByteArrayInputStream.builder()
                .setByteArray(stored)
                .get();
        if (codec == CompressionCodecName.GZIP) {
            return GzipCompressorInputStream.builder()
                    .setInputStream(bytes)
                    .setDecompressConcatenated(true)
                    .get();
        }
        if (codec == CompressionCodecName.SNAPPY) {
            return new SnappyCompressorInputStream(bytes, size);
        }
        // Under the name LZ4, Hadoop puts each block after its two sizes, and other writers store it bare.
        ByteBuffer sizes = ByteBuffer.wrap(stored);
        boolean isFramed = codec == CompressionCodecName.LZ4
                && stored.length > 2 * Integer.BYTES
                && Integer.toUnsignedLong(sizes.getInt()) <= size
                && Integer.toUnsignedLong(sizes.getInt()) <= sizes.remaining();
        return isFramed
                ? new Lz4HadoopStreams(size).createInputStream(bytes)
                : new BlockLZ4CompressorInputStream(bytes);
    }

    @Override
    public BytesInputCompressor getCompressor(CompressionCodecName codec) {
        throw new UnsupportedOperationException("Parquet is only read");
    }

    @Override
    public void release() {}
}
