import org.jspecify.annotations.NullMarked;

/** Reads and writes knapsack problems and results. Start at {@link dev.haversack.formats.io.Formats}. */
@NullMarked
module dev.haversack.formats {
    requires transitive dev.haversack;
    requires com.fasterxml.jackson.core;
    requires org.apache.commons.csv;
    requires org.apache.commons.compress;
    requires java.xml;
    requires org.dhatim.fastexcel;
    requires org.dhatim.fastexcel.reader;
    requires static org.jspecify;

    exports dev.haversack.formats;
    exports dev.haversack.formats.io;
}
