package dev.haversack.bench.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.knowm.xchart.VectorGraphicsEncoder;
import org.knowm.xchart.VectorGraphicsEncoder.VectorGraphicsFormat;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.AxesChartStyler.TextAlignment;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** A line plot in the project's style. The first line is the one that stands out. */
public final class Plot {
    /** Okabe and Ito's palette, which colour-blind readers can tell apart. */
    private static final Color[] COLOURS = {
        new Color(0xD55E00),
        new Color(0x0072B2),
        new Color(0x009E73),
        new Color(0xCC79A7),
        new Color(0x666666),
        new Color(0xE69F00),
        new Color(0x56B4E9)
    };

    private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 14);

    private final XYChart chart = new XYChart(900, 480);

    /** One point of a line. */
    public record Point(double x, double y) {}

    public Plot(String title, String xTitle, String yTitle) {
        chart.setTitle(title);
        chart.setXAxisTitle(xTitle);
        chart.setYAxisTitle(yTitle);
        XYStyler style = chart.getStyler();
        style.setSeriesColors(COLOURS).setMarkerSize(10).setChartPadding(14);
        style.setChartBackgroundColor(Color.WHITE)
                .setLegendBorderColor(Color.WHITE)
                .setPlotBorderVisible(false);
        style.setChartTitleFont(TEXT.deriveFont(Font.BOLD, 16)).setLegendFont(TEXT);
        style.setAxisTitleFont(TEXT).setAxisTickLabelsFont(TEXT).setAxisTicksMarksVisible(false);
        style.setYAxisLabelAlignment(TextAlignment.Right);
        style.setPlotGridLinesColor(new Color(0xE8E8E8)).setPlotGridLinesStroke(new BasicStroke(1));
        // A pattern, because a formatting function makes XChart put linear ticks on a logarithmic axis.
        style.setLocale(Locale.ROOT).setDecimalPattern("0.####");
    }

    /** Makes both axes logarithmic, so every coordinate must be above zero. */
    public Plot logarithmic() {
        chart.getStyler().setXAxisLogarithmic(true).setYAxisLogarithmic(true);
        chart.getStyler().setXAxisLogarithmicDecadeOnly(true).setYAxisLogarithmicDecadeOnly(true);
        return this;
    }

    /** Adds measured points, joined by a solid line. */
    public void line(String name, List<Point> points) {
        float width = chart.getSeriesMap().isEmpty() ? 3.5f : 2;
        series(name, points).setLineStyle(new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    }

    /** Adds a dashed line without markers, for what was not measured. */
    public void dashed(String name, List<Point> points) {
        float[] dashes = {6, 5};
        series(name, points)
                .setMarker(SeriesMarkers.NONE)
                .setLineStyle(new BasicStroke(1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    }

    void writeSvg(Path file) throws IOException {
        if (chart.getStyler().isYAxisLogarithmic()) {
            endAtPowersOfTen();
        }
        try (OutputStream out = Files.newOutputStream(file)) {
            VectorGraphicsEncoder.saveVectorGraphic(chart, out, VectorGraphicsFormat.SVG);
        }
    }

    /** Only powers of ten get labels, and every point should lie between two. */
    private void endAtPowersOfTen() {
        DoubleSummaryStatistics exponents = chart.getSeriesMap().values().stream()
                .flatMapToDouble(series -> Arrays.stream(series.getYData()))
                .map(Math::log10)
                .summaryStatistics();
        chart.getStyler()
                .setYAxisMin(Math.pow(10, Math.floor(exponents.getMin())))
                .setYAxisMax(Math.pow(10, Math.floor(exponents.getMax()) + 1));
    }

    private XYSeries series(String name, List<Point> points) {
        return chart.addSeries(
                name,
                points.stream().mapToDouble(Point::x).toArray(),
                points.stream().mapToDouble(Point::y).toArray());
    }
}
