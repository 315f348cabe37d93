package org.csbench.internal.output.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class FigureTest {
    private static final String MARKUP = "<script>a&b</script>";
    private static final Style RED = new Style("#FF0000", Style.Dash.SOLID);

    @TempDir
    Path directory;

    private static Figure single(Panel panel) {
        return Figure.grid(List.of(panel), 1).withPanelSize(460, 300);
    }

    private static Figure sample() {
        double[] t = {1, 10, 100, 1000};
        List<Series> series = List.of(
                Series.band(Palette.of("hr"), t, new double[] {0.5, 0.1, 0.01, 1e-4}, new double[] {1, 1, 0.3, 0.1}),
                Series.line(MARKUP + "\u0001", Palette.of("hr"), t, new double[] {1, 0.3, 0.1, 1e-3}),
                Series.line("日本", Palette.of("up"), t, new double[] {0.2, 0.1, Double.NaN, 0.05}),
                Series.point("dot", Palette.of("cb"), 30, 0.01));
        return single(new Panel("δ = 0.05", Axis.log("t"), Axis.log("width"), series).withVertical(50, "switch"));
    }

    @Test
    void svgKeepsNamesAsText() throws Exception {
        sample().write(directory.resolve("f.svg"));
        Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(directory.resolve("f.svg").toFile());
        assertThat(svg.getElementsByTagName("script").getLength()).isZero();
        assertThat(svg.getDocumentElement().getTextContent()).contains(MARKUP, "δ = 0.05", "10−3", "日本");
    }

    @Test
    void svgPinsATextToTheStartOfItsSuperscript() throws Exception {
        sample().withCaption(Axis.raised("floored at 10^{−7}")).write(directory.resolve("f.svg"));
        NodeList texts = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(directory.resolve("f.svg").toFile())
                .getElementsByTagName("text");
        Element base = (Element) texts.item(texts.getLength() - 2);
        Element raised = (Element) texts.item(texts.getLength() - 1);
        assertThat(raised.getTextContent()).isEqualTo("−7");
        assertThat(Double.parseDouble(base.getAttribute("x")) + Double.parseDouble(base.getAttribute("textLength")))
                .isCloseTo(Double.parseDouble(raised.getAttribute("x")), within(0.02));
    }

    @Test
    void aUsersTextIsNeverAPower() {
        assertThat(sample().withCaption("x^{2} rule").svg()).contains(">x^{2} rule<");
    }

    @Test
    void pdfKeepsDeltaAsText() throws IOException {
        sample().write(directory.resolve("f.pdf"));
        try (PDDocument pdf = Loader.loadPDF(directory.resolve("f.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("δ = 0.05", "−3");
        }
    }

    @Test
    void aPointLandsWhereItsAxesSay() throws IOException {
        Series dot = Series.point("", RED, 100, 0.75);
        single(new Panel("", Axis.log("x").between(1, 1e4), Axis.linear("y").between(0, 1), List.of(dot)))
                .write(directory.resolve("f.png"));
        BufferedImage image = ImageIO.read(directory.resolve("f.png").toFile());
        // The plot is 402 by 248 points, with its corner at (46, 20), at two pixels a point.
        for (int[] shift : new int[][] {{-3, 0}, {3, 0}, {0, -3}, {0, 3}}) {
            assertThat(image.getRGB(2 * (46 + 201) + shift[0], 2 * (20 + 62) + shift[1]))
                    .isEqualTo(Color.RED.getRGB());
        }
    }

    @Test
    void everyLineIsDrawnAsOnePath() {
        double[] x = {1, 2, 3, 4};
        List<Series> lines = List.of(Series.line("", RED, x, x), Series.line("", RED, x, new double[] {4, 2, 2, 1}));
        String svg =
                single(new Panel("", Axis.linear("x"), Axis.linear("y"), lines)).svg();
        assertThat(Pattern.compile("d=\"M[^L\"]+(L[^LM\"]+){3}\"").matcher(svg).results())
                .hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-320, 1e300, -1, Double.NaN, Double.NEGATIVE_INFINITY})
    void degenerateDataStillGiveAFigure(double value) {
        List<Series> flat = List.of(Series.line("flat", RED, new double[] {1, 1}, new double[] {value, value}));
        for (Axis axis : List.of(Axis.linear("y"), Axis.log("y"))) {
            assertThat(single(new Panel("", Axis.log("x"), axis, flat)).svg())
                    .contains("flat")
                    .doesNotContain("NaN");
        }
    }

    @Test
    void methodsInOneFigureNeverShareAStyle() {
        List<String> methods = Stream.concat(
                        Stream.of("up", "hr"), IntStream.range(0, 30).mapToObj(i -> "up:1," + i))
                .toList();
        Map<String, Style> styles = Palette.of(methods, Map.of());
        assertThat(styles.values()).hasSize(32).doesNotHaveDuplicates();
        assertThat(styles.get("up")).isEqualTo(Palette.of("up"));
    }

    @Test
    void aPrintedFigureHasItsSizeAndNoLetteringUnderSevenPoints() throws IOException {
        sample().withCaption("a caption that is much too long to stand on one line of a single column")
                .printedAt(3.25)
                .write(directory.resolve("f.pdf"));
        List<TextPosition> letters = new ArrayList<>();
        try (PDDocument pdf = Loader.loadPDF(directory.resolve("f.pdf").toFile())) {
            assertThat(pdf.getPage(0).getMediaBox().getWidth()).isEqualTo(234);
            new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition letter) {
                    letters.add(letter);
                }
            }.getText(pdf);
        }
        assertThat(letters)
                .hasSizeGreaterThan(80)
                .allMatch(letter ->
                        letter.getFontSize() >= 7 && letter.getTextMatrix().getTranslateX() < 234);
    }

    @Test
    void aCurveThatCrossesTheWholePanelIsMarkedAtBothEdges() throws IOException {
        Series plunge = Series.line("", RED, new double[] {0, 1}, new double[] {1.5, -0.5});
        single(new Panel("", Axis.linear("x"), Axis.linear("y").between(0, 1), List.of(plunge)))
                .write(directory.resolve("f.png"));
        BufferedImage image = ImageIO.read(directory.resolve("f.png").toFile());
        // It comes in a quarter of the way along the top, and leaves three quarters of the way along the bottom.
        assertThat(image.getRGB(2 * (46 + 100), 2 * (20 + 4))).isEqualTo(Color.RED.getRGB());
        assertThat(image.getRGB(2 * (46 + 302), 2 * (20 + 244))).isEqualTo(Color.RED.getRGB());
    }

    @Test
    void aCurveBeyondTheAxisIsMarkedAtItsEdge() throws IOException {
        single(new Panel(
                        "",
                        Axis.linear("x"),
                        Axis.linear("y").between(0, 1),
                        List.of(Series.line("", RED, new double[] {0, 1}, new double[] {5, 6}))))
                .write(directory.resolve("f.png"));
        assertThat(ImageIO.read(directory.resolve("f.png").toFile()).getRGB(2 * (46 + 201), 2 * (20 + 4)))
                .isEqualTo(Color.RED.getRGB());
    }
}
