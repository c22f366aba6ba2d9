import org.jspecify.annotations.NullMarked;

/** Results as one HTML file with charts, which works offline. Start at {@code Report}. */
@NullMarked
module dev.tailcraft.report {
    requires transitive dev.tailcraft.core;
    requires com.fasterxml.jackson.core;

    exports dev.tailcraft.report;
}
