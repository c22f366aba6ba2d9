package dev.tailcraft.cli.output;

import dev.tailcraft.report.Block;
import java.util.ArrayList;
import java.util.List;

/** A table for the terminal, built column by column. Names stand left; numbers line up on their decimal points. */
public final class Grid {
    private static final String GAP = "   ";
    private static final char FIGURE_SPACE = '\u2007';
    private static final String POINT_SPACE = "\u2008";

    private final List<List<String>> columns = new ArrayList<>();
    private final List<Block.Column> reported = new ArrayList<>();

    /** Adds a column of text. */
    public Grid texts(String heading, List<String> cells) {
        List<String> column =
                headed(heading, cells.stream().map(Text::printable).toList());
        reported.add(new Block.Column(heading, false, cells));
        int width = widthOf(column);
        column.replaceAll(cell -> cell + " ".repeat(width - cell.length()));
        columns.add(column);
        return this;
    }

    /** Adds a column of numbers that are already spelt. If all are blank, it is left out. */
    public Grid numbers(String heading, List<String> cells) {
        if (widthOf(cells) == 0) {
            return this;
        }
        int fraction = cells.stream().mapToInt(Grid::fractionOf).max().orElse(0);
        List<String> column = headed(
                heading,
                cells.stream()
                        .map(cell -> cell + " ".repeat(isWord(cell) ? 0 : fraction - fractionOf(cell)))
                        .toList());
        reported.add(new Block.Column(
                heading, true, column.stream().skip(1).map(Grid::padded).toList()));
        int width = widthOf(column);
        column.replaceAll(cell -> " ".repeat(width - cell.length()) + cell);
        columns.add(column);
        return this;
    }

    /** The same table for a report. */
    public Block block(String title, String caption) {
        return new Block.Table(title, caption, reported);
    }

    /** With spaces as wide as the digits and the decimal point that they stand in for. */
    private static String padded(String cell) {
        return (cell.contains(".") ? cell : cell.replaceFirst(" ", POINT_SPACE)).replace(' ', FIGURE_SPACE);
    }

    private static List<String> headed(String heading, List<String> cells) {
        List<String> column = new ArrayList<>(List.of(heading));
        column.addAll(cells);
        return column;
    }

    private static int widthOf(List<String> cells) {
        return cells.stream().mapToInt(String::length).max().orElse(0);
    }

    private static boolean isWord(String cell) {
        return cell.chars().noneMatch(Character::isDigit);
    }

    private static int fractionOf(String cell) {
        int point = cell.indexOf('.');
        return point < 0 ? 0 : cell.length() - point;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (int row = 0; row < columns.get(0).size(); row++) {
            List<String> cells = new ArrayList<>();
            for (List<String> column : columns) {
                cells.add(column.get(row));
            }
            text.append(String.join(GAP, cells).stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
