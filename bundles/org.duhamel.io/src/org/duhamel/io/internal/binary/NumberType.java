package org.duhamel.io.internal.binary;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** How a binary file stores a number. */
enum NumberType {
    INT8(1),
    UINT8(1),
    INT16(2),
    UINT16(2),
    INT24(3),
    INT32(4),
    UINT32(4),
    INT64(8),
    UINT64(8),
    HALF(2),
    SINGLE(4),
    DOUBLE(8);

    private final int size;

    NumberType(int size) {
        this.size = size;
    }

    /** In bytes. */
    int size() {
        return size;
    }

    /** The number at a place in a row of them that starts at the buffer's position. */
    double get(ByteBuffer numbers, int index) {
        int at = numbers.position() + index * size;
        return switch (this) {
            case INT8 -> numbers.get(at);
            case UINT8 -> Byte.toUnsignedInt(numbers.get(at));
            case INT16 -> numbers.getShort(at);
            case UINT16 -> numbers.getChar(at);
            case INT24 ->
                numbers.order() == ByteOrder.BIG_ENDIAN
                        ? numbers.get(at) << 16 | numbers.getChar(at + 1)
                        : numbers.get(at + 2) << 16 | numbers.getChar(at);
            case INT32 -> numbers.getInt(at);
            case UINT32 -> Integer.toUnsignedLong(numbers.getInt(at));
            case INT64 -> numbers.getLong(at);
            case UINT64 -> numbers.getLong(at) + (numbers.getLong(at) < 0 ? 0x1p64 : 0);
            case HALF -> Float.float16ToFloat(numbers.getShort(at));
            case SINGLE -> numbers.getFloat(at);
            case DOUBLE -> numbers.getDouble(at);
        };
    }
}
