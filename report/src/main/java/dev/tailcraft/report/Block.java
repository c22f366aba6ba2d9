package dev.tailcraft.report;

import java.util.List;

/** One part of a {@link Report}. All text in it is shown as it stands, never as markup. */
public sealed interface Block permits Chart, Block.Table, Block.Listing {
    /** The heading above it. */
    String title();

    /** Columns of cells that are already spelt, with a caption that may be empty. */
    record Table(String title, String caption, List<Column> columns) implements Block {
        /** Copies the list. */
        public Table {
            columns = List.copyOf(columns);
        }
    }

    /** A table's column. Numbers are set to the right. */
    record Column(String heading, boolean numeric, List<String> cells) {
        /** Copies the list. */
        public Column {
            cells = List.copyOf(cells);
        }
    }

    /** Text whose lines and spaces are kept. */
    record Listing(String title, String text) implements Block {}
}
