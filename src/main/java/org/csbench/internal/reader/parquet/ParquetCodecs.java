package org.csbench.internal.reader.parquet;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.lz4.Lz4HadoopStreams;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Set;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;

/** Parquet's codecs in plain Java. Its own need native libraries for two of them, and Hadoop for gzip. */
final class ParquetCodecs implements CompressionCodecFactory {
    static final Set<CompressionCodecName> KNOWN = Set.of(
            CompressionCodecName.UNCOMPRESSED,
            CompressionCodecName.SNAPPY,
            CompressionCodecName.GZIP,
            CompressionCodecName.ZSTD,
            CompressionCodecName.LZ4,
            CompressionCodecName.LZ4_RAW);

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

    private static byte[] inflate(CompressionCodecName codec, byte[] stored, int size) throws IOException {
        byte[] page = new byte[size];
        int length =
                switch (codec) {
                    case GZIP ->
                        GzipCompressorInputStream.builder()
                                .setByteArray(stored)
                                .setDecompressConcatenated(true)
                                .get()
                                .readNBytes(page, 0, size);
                    // Hadoop puts LZ4's blocks in frames of its own.
                    case LZ4 ->
                        new Lz4HadoopStreams(size)
                                .createInputStream(new ByteArrayInputStream(stored))
                                .readNBytes(page, 0, size);
                    default -> decompressor(codec).decompress(stored, 0, stored.length, page, 0, size);
                };
        if (length != size) {
            throw new IOException("a page is shorter than it states");
        }
        return page;
    }

    private static Decompressor decompressor(CompressionCodecName codec) {
        return codec == CompressionCodecName.SNAPPY
                ? new SnappyDecompressor()
                : codec == CompressionCodecName.ZSTD ? new ZstdDecompressor() : new Lz4Decompressor();
    }

    @Override
    public BytesInputCompressor getCompressor(CompressionCodecName codec) {
        throw new UnsupportedOperationException("Parquet is only read");
    }

    @Override
    public void release() {}
}
