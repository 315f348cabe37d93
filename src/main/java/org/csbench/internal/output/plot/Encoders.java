package org.csbench.internal.output.plot;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Paints a figure into each file format. */
final class Encoders {
    private static final int PIXELS_PER_POINT = 2;

    /** 360 to the inch. */
    private static final int PRINTED_PIXELS_PER_POINT = 5;

    static {
        System.getProperties().putIfAbsent("java.awt.headless", "true");
    }

    private Encoders() {}

    static void png(Figure figure, OutputStream out) throws IOException {
        Dimension size = figure.size();
        int scale = figure.printedWidth() > 0 ? PRINTED_PIXELS_PER_POINT : PIXELS_PER_POINT;
        BufferedImage image = new BufferedImage(scale * size.width, scale * size.height, BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = image.createGraphics();
        canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        canvas.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        canvas.scale(scale, scale);
        figure.paint(canvas);
        canvas.dispose();
        ImageIO.write(image, "png", out);
    }

    static String svg(Figure figure) {
        // This loads our font, which must come before Batik asks for the system's.
        Dimension size = figure.size();
        try {
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(
                    DocumentBuilderFactory.newInstance().newDocumentBuilder().newDocument());
            context.setComment(null);
            context.setPrecision(2);
            SVGGraphics2D canvas = new SVGGraphics2D(context, false);
            canvas.setSVGCanvasSize(size);
            figure.paint(canvas);
            Element root = canvas.getRoot();
            if (figure.printedWidth() > 0) {
                root.setAttribute("width", size.width + "pt");
                root.setAttribute("height", size.height + "pt");
            }
            root.setAttribute("viewBox", "0 0 " + size.width + " " + size.height);
            NodeList texts = root.getElementsByTagName("text");
            for (int i = 0; i < texts.getLength(); i++) {
                fitToAnyFont((Element) texts.item(i));
            }
            Transformer writer = TransformerFactory.newInstance().newTransformer();
            writer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
            StringWriter text = new StringWriter();
            writer.transform(new DOMSource(root), new StreamResult(text));
            return text + "\n";
        } catch (ParserConfigurationException | TransformerException unavailable) {
            throw new IllegalStateException("this JVM cannot write XML", unavailable);
        }
    }

    /** A viewer may have only a wider font. With its length stated, a text still ends where its superscript starts. */
    private static void fitToAnyFont(Element text) {
        text.setAttribute("font-family", Lettering.FAMILY + ",Arial,Helvetica,sans-serif");
        Element styled = text;
        while (!styled.hasAttribute("font-size")) {
            styled = (Element) styled.getParentNode();
        }
        float size = Float.parseFloat(styled.getAttribute("font-size").replace("px", ""));
        Lettering.ownWidth(text.getTextContent(), size).ifPresent(width -> {
            text.setAttribute("textLength", String.format(Locale.ROOT, "%.2f", width));
            text.setAttribute("lengthAdjust", "spacingAndGlyphs");
        });
    }

    static void pdf(Figure figure, OutputStream out) throws IOException {
        try (PDDocument document = new PDDocument();
                InputStream fontFile = Fonts.file();
                EmbeddedFont font = new EmbeddedFont(PDType0Font.load(document, fontFile))) {
            Dimension size = figure.size();
            PDPage page = new PDPage(new PDRectangle(size.width, size.height));
            document.addPage(page);
            document.setDocumentId(0L);
            PdfBoxGraphics2D canvas = new PdfBoxGraphics2D(document, size.width, size.height);
            canvas.setFontTextDrawer(font);
            figure.paint(canvas);
            canvas.dispose();
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.drawForm(canvas.getXFormObject());
            }
            document.save(out);
        }
    }

    /** Keeps text as text. Text in any other font is drawn as outlines. */
    private static final class EmbeddedFont extends PdfBoxGraphics2DFontTextDrawer {
        private final PDFont embedded;

        EmbeddedFont(PDFont embedded) {
            this.embedded = embedded;
        }

        @Override
        protected @Nullable PDFont mapFont(Font font, IFontTextDrawerEnv environment) {
            return font.getFamily(Locale.ROOT).equals(Lettering.FAMILY) ? embedded : null;
        }
    }
}
