package dev.flagfall.config.formats.parquet;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Objects;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.Type;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type.Repetition;
import org.jspecify.annotations.Nullable;

/** One column of a Parquet file, and its value in the current row. */
public final class Column {
    /** What {@link #second} gives for a cell that holds no timestamp. */
    public static final long NO_TIME = Long.MIN_VALUE;

    private static final long DAY = 86_400;
    private static final long JULIAN_DAY_OF_1970 = 2_440_588;
    private static final long MOST_DAYS = 100_000;
    private static final int MOST_DECIMALS = 100;

    private enum Kind {
        WHOLE,
        REAL,
        TIMESTAMP,
        DATE,
        CLOCK,
        TEXT
    }

    private final String name;
    private final SchemaElement stored;
    private final int leaf;
    private final int levelOfValue;
    private final long ticksPerSecond;
    private final boolean decimal;
    private final Kind kind;
    private @Nullable ColumnReader reader;
    private long row;
    private long rows;
    private boolean isNull;
    private long whole;
    private double real;
    private String text = "";

    Column(String name, SchemaElement stored, int leaf, int levelOfValue) {
        this.name = name;
        this.stored = stored;
        this.leaf = leaf;
        this.levelOfValue = levelOfValue;
        LogicalType logical = stored.isSetLogicalType() ? stored.getLogicalType() : new LogicalType();
        // Older writers give only a converted type.
        String converted = String.valueOf(stored.getConverted_type());
        decimal = stored.getConverted_type() == ConvertedType.DECIMAL || logical.isSetDECIMAL();
        if (logical.isSetDECIMAL()) {
            stored.setScale(logical.getDECIMAL().getScale());
        }
        if (logical.isSetTIMESTAMP() || logical.isSetTIME()) {
            TimeUnit unit = logical.isSetTIME()
                    ? logical.getTIME().getUnit()
                    : logical.getTIMESTAMP().getUnit();
            ticksPerSecond = unit.isSetMILLIS() ? 1000 : unit.isSetMICROS() ? 1_000_000 : 1_000_000_000;
        } else {
            ticksPerSecond = converted.endsWith("MILLIS") ? 1000 : converted.endsWith("MICROS") ? 1_000_000 : 1;
        }
        if (logical.isSetTIMESTAMP() || converted.startsWith("TIMESTAMP") || stored.getType() == Type.INT96) {
            kind = Kind.TIMESTAMP;
        } else if (logical.isSetTIME() || converted.startsWith("TIME")) {
            kind = Kind.CLOCK;
        } else if (logical.isSetDATE() || converted.equals("DATE")) {
            kind = Kind.DATE;
        } else if (decimal || stored.getType() == Type.FLOAT || stored.getType() == Type.DOUBLE) {
            kind = Kind.REAL;
        } else {
            kind = stored.getType().name().contains("BYTE") ? Kind.TEXT : Kind.WHOLE;
        }
    }

    /** NaN unless the cell is stored as a finite number. */
    public double number() {
        if (isNull || (kind != Kind.WHOLE && kind != Kind.REAL)) {
            return Double.NaN;
        }
        return kind == Kind.WHOLE ? (double) whole : Double.isFinite(real) ? real : Double.NaN;
    }

    /** Seconds since 1970 on the stored clock, or {@link #NO_TIME}, also where the year is absurd. */
    public long second() {
        return !isNull && kind == Kind.TIMESTAMP && isNear(whole / DAY) ? whole : NO_TIME;
    }

    /** Whether its timestamps are marked as UTC. Those of the older types always are. */
    public boolean isUtc() {
        return !stored.isSetLogicalType()
                || !stored.getLogicalType().isSetTIMESTAMP()
                || stored.getLogicalType().getTIMESTAMP().isIsAdjustedToUTC();
    }

    /** As a text table would have it. Empty for null. */
    public String text() {
        if (isNull) {
            return "";
        }
        return switch (kind) {
            case TEXT -> text;
            case WHOLE -> Long.toString(whole);
            case REAL -> real == (long) real ? Long.toString((long) real) : Double.toString(real);
            case DATE -> isNear(whole) ? LocalDate.ofEpochDay(whole).toString() : "out of range";
            case CLOCK ->
                whole >= 0 && whole < DAY ? LocalTime.ofSecondOfDay(whole).toString() : "out of range";
            case TIMESTAMP ->
                second() == NO_TIME
                        ? "out of range"
                        : LocalDateTime.ofEpochSecond(whole, 0, ZoneOffset.UTC).toString();
        };
    }

    private static boolean isNear(long day) {
        return day > -MOST_DAYS && day < MOST_DAYS;
    }

    String name() {
        return name;
    }

    /** Its place among the column chunks of a row group. */
    int leaf() {
        return leaf;
    }

    boolean isOpen() {
        return reader != null;
    }

    void release() {
        reader = null;
    }

    void open(Pages pages) {
        String physical = stored.getType() == Type.BYTE_ARRAY
                ? "BINARY"
                : stored.getType().name();
        PrimitiveType type = new PrimitiveType(
                Repetition.OPTIONAL, PrimitiveTypeName.valueOf(physical), stored.getType_length(), name);
        ColumnDescriptor descriptor = new ColumnDescriptor(new String[] {name}, type, 0, levelOfValue);
        reader = new ColumnReaderImpl(descriptor, pages, new PrimitiveConverter() {}, null);
        row = -1;
        rows = pages.getTotalValueCount();
    }

    /** Rows that nobody asked for are skipped on the way. */
    void moveTo(long wanted) {
        ColumnReader values = Objects.requireNonNull(reader);
        while (row < wanted) {
            if (row >= 0) {
                values.consume();
            }
            row++;
            if (row >= rows) {
                throw new IllegalStateException("fewer values than rows");
            }
            isNull = values.getCurrentDefinitionLevel() < levelOfValue;
            if (!isNull && row < wanted) {
                values.skip();
            } else if (!isNull) {
                load(values);
            }
        }
    }

    private void load(ColumnReader values) {
        switch (stored.getType()) {
            case BOOLEAN -> whole = values.getBoolean() ? 1 : 0;
            case INT32 -> whole = values.getInteger();
            case INT64 -> whole = values.getLong();
            case FLOAT -> real = values.getFloat();
            case DOUBLE -> real = values.getDouble();
            case INT96 -> {
                ByteBuffer bytes = values.getBinary().toByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
                long secondOfDay = Math.floorDiv(bytes.getLong(), 1_000_000_000);
                whole = (bytes.getInt() - JULIAN_DAY_OF_1970) * DAY + secondOfDay;
            }
            case BYTE_ARRAY, FIXED_LEN_BYTE_ARRAY -> {
                if (decimal) {
                    real = scaled(new BigInteger(values.getBinary().getBytes()));
                    return;
                }
                text = values.getBinary().toStringUsingUTF8().strip();
            }
        }
        if (decimal) {
            real = scaled(BigInteger.valueOf(whole));
        }
        whole = Math.floorDiv(whole, ticksPerSecond);
    }

    private double scaled(BigInteger digits) {
        boolean sane = stored.getScale() >= 0 && stored.getScale() < MOST_DECIMALS && digits.bitLength() < 1000;
        return sane ? new BigDecimal(digits, stored.getScale()).doubleValue() : Double.NaN;
    }
}
